import { expect, test } from 'vitest';
import { catalogOf, findings, findingsIn, JOB, RESULTS } from '../../../test/language/harness.ts';

test.each([
  ['Temperature.valu > 99', [['warning unknown-field', 'valu', 'Temperature.value > 99']]],
  ['Temperature.Value > 99', [['warning unknown-field', 'Value', 'Temperature.value > 99']]],
  ['Temperature.constructor == "a"', [['warning unknown-field', 'constructor']]],
  ['Lesion.solid == true', []],
])('%s', (expression, expected) => expect(findingsIn(expression, JOB)).toEqual(expected));

test('a define has the fields of every feature behind it', () => {
  const source = 'define D: where Lesion OR Pulse; define X: where D.x > 9 OR D.depth > 9;';
  expect(findings(source, { catalog: JOB })).toEqual([['warning unknown-field', 'depth']]);
});

test('a sample proves nothing', () => {
  expect(findingsIn('Temperature.valu > 99', catalogOf(RESULTS, false))).toEqual([]);
});
