import { expect, test } from 'vitest';
import { findingsIn } from '../../../test/language/harness.ts';

test.each([
  ['A AND L.x > 15 AND L.x < 30', 'L.x > 15 AND L.x < 30', 'A AND (L.x > 15 AND L.x < 30)'],
  ['L.x > 15 AND A AND L.y < 30', 'L.x > 15 AND A AND L.y < 30', '(L.x > 15 AND L.y < 30) AND A'],
  [
    'B OR A AND (L.x > 1) AND (L.x < 3)',
    '(L.x > 1) AND (L.x < 3)',
    'B OR A AND ((L.x > 1) AND (L.x < 3))',
  ],
])('%s may be met by two results', (expression, marked, fixed) => {
  expect(findingsIn(expression)).toEqual([['warning separate-comparisons', marked, fixed]]);
  expect(findingsIn(fixed)).toEqual([]);
});

test.each([
  'L.x > 15 AND L.x < 30 AND A',
  '(A AND L.x > 15) AND L.x < 30',
  'A OR L.x > 15 OR L.x < 3',
  'A AND L.x > 15 AND T.v < 30',
])('%s says what it means', (expression) => expect(findingsIn(expression)).toEqual([]));
