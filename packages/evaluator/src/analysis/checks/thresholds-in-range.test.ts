import { expect, test } from 'vitest';
import {
  catalogOf,
  findings,
  findingsIn,
  JOB,
  messagesIn,
  RESULTS,
} from '../../../test/language/harness.ts';

test.each<[string, string, ...string[]]>([
  ['Temperature.value >= 38', '38', 'Temperature.value >= 100.4'],
  ['38.5 > Temperature.value', '38.5', '101.3 > Temperature.value'],
  ['Temperature.value > 1004', '1004'],
  ['Temperature.value != 2 * 100', '2 * 100'],
  ['Pulse.value < 40', '40'],
  ['Lesion.x < 0', '0'],
])('%s is outside the data', (expression, ...finding) => {
  expect(findingsIn(expression, JOB)).toEqual([['warning threshold-outside-data', ...finding]]);
  expect(findingsIn(expression, catalogOf(RESULTS, false))).toEqual([]);
});

test('says which way the comparison goes, and what the unit seems to be', () => {
  expect(messagesIn('Temperature.value >= 38', JOB)).toEqual([
    'In this job the values of Temperature.value run from 97 to 104, so every one of them passes this comparison. They look like Fahrenheit, in which 38 Celsius is 100.4.',
  ]);
  expect(messagesIn('temp.value >= 100.4', catalogOf({ temp: [{ value: 37 }] }))).toEqual([
    'In this job the values of temp.value are all 37, so none of them passes this comparison. They look like Celsius, in which 100.4 Fahrenheit is 38.',
  ]);
});

test.each([
  'Temperature.value >= 97',
  'Temperature.value > 104',
  '(Temperature.value - 32) * 5 / 9 > 38',
  'Lesion.x > 0',
  'Lesion.x != 0',
  'Lesion.x < 0 OR (0 < Lesion.x)',
  'Lesion.x < 1000000000000',
])('%s draws no warning', (expression) => expect(findingsIn(expression, JOB)).toEqual([]));

test('a define has the range of every feature behind it', () => {
  const source =
    'define D: where Temperature OR Pulse; define X: where D.value > 120 OR D.value < 50;';
  expect(findings(source, { catalog: JOB })).toEqual([['warning threshold-outside-data', '50']]);
});
