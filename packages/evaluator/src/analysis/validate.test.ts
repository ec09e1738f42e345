import { expect, test } from 'vitest';
import { findingsIn } from '../../test/language/harness.ts';

test.each<[string, string, string, ...string[]]>([
  ['Ecog <= 2', 'feature-needs-field', 'Ecog', 'Ecog.value <= 2'],
  ['(Ecog) + 1 <= 2', 'feature-needs-field', 'Ecog', '(Ecog.value) + 1 <= 2'],
  ['Ecog == "two"', 'feature-needs-field', 'Ecog', 'Ecog.value == "two"'],
  ['A == true', 'feature-needs-field', 'A', 'A', 'A.value == true'],
  ['5 < T.value < 10', 'chained-comparison', '5 < T.value < 10', '(5 < T.value AND T.value < 10)'],
  [
    'A OR 1 < L.x <= L.y < 9',
    'chained-comparison',
    '1 < L.x <= L.y < 9',
    'A OR (1 < L.x AND L.x <= L.y AND L.y < 9)',
  ],
  ['T.value', 'not-a-condition', 'T.value'],
  ['T.value + 1', 'not-a-condition', 'T.value + 1'],
  ['1 < 2', 'not-a-condition', '1 < 2'],
  ['A AND 5', 'not-a-condition', '5'],
  ['true', 'not-a-condition', 'true'],
  ['A OR "B"', 'not-a-condition', '"B"'],
  ['T.value == 1 OR 2', 'not-a-condition', '2'],
  ['T.value > U.value', 'two-features', 'T.value > U.value'],
  ['T.value + U.value > 1', 'two-features', 'T.value + U.value > 1'],
  ['T.value > "high"', 'not-a-number', '"high"'],
  ['T.value > "100"', 'not-a-number', '"100"', 'T.value > 100'],
  ['T.value + 1 == "high"', 'not-a-number', '"high"'],
  ['(A OR B) > 1', 'not-a-number', 'A OR B'],
  ['(T.value > 1) * 2 > 1', 'not-a-number', 'T.value > 1'],
])('%j is the error %s', (expression, code, ...rest) => {
  expect(findingsIn(expression)).toEqual([[`error ${code}`, ...rest]]);
});

test.each(['L.x > L.y', '"a" != T.term', 'T.flag == false', 'T.value + 1 == "5"', '-T.value < +1'])(
  '%j is a condition',
  (expression) => expect(findingsIn(expression)).toEqual([]),
);

test('each of two mistakes is reported', () => {
  expect(findingsIn('5 AND Ecog > 1').map(([, marked]) => marked)).toEqual(['5', 'Ecog']);
});
