import { expect, test } from 'vitest';
import {
  catalogOf,
  findings,
  findingsIn,
  JOB,
  messagesIn,
  RESULTS,
} from '../../../test/language/harness.ts';

test.each([
  ['Lesion.units > 5', 'Lesion.units', 'It holds text, such as "mm".'],
  ['Lesion.x * Lesion.z != 5', 'Lesion.z', 'It is always empty.'],
  ['Lesion.solid == 1', 'Lesion.solid', 'It holds true or false.'],
])('%s is always false', (expression, field, holds) => {
  expect(findingsIn(expression, JOB)).toEqual([['warning never-a-number', field]]);
  expect(messagesIn(expression, JOB)).toEqual([
    `${field} is never a number in this job, so this comparison is always false. ${holds}`,
  ]);
  expect(findingsIn(expression, catalogOf(RESULTS, false))).toEqual([]);
});

test.each([
  'Lesion.y == 2',
  'Lesion.units == "mm"',
  'Lesion.units != "5"',
  'Lesion.z < 1000000000000',
])('%s draws no warning', (expression) => expect(findingsIn(expression, JOB)).toEqual([]));

test('one feature with numbers behind a define is enough', () => {
  const catalog = catalogOf({ P: [{ v: 'high' }], Q: [{ v: '7' }] });
  expect(findings('define D: where P OR Q; define X: where D.v >= 7;', { catalog })).toEqual([]);
});
