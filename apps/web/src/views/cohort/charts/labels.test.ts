import { expect, test } from 'vitest';
import { formatValue, labelOf, rangeLabel, shareLabel, wordsOf } from './labels.ts';

test.each([
  ['T.value >= 100.4', 'T.value ≥ 100.4'],
  ['(A OR B) NOT C', '(A or B) but not C'],
  ['L.x > 5 AND L.x <= 30', 'L.x > 5 and ≤ 30'],
  ['L.x > 5 AND L.y <= 30', 'L.x > 5 and L.y ≤ 30'],
  ['T.note == "A AND B"', 'T.note = "A AND B"'],
  [Array(63).fill('A').join(' OR '), `${'A or '.repeat(12)}…`],
])('the label of %s', (nlpql, label) => {
  expect(labelOf(nlpql)).toBe(label);
});

test('a field does not take the colour of a feature with its name', () => {
  expect(wordsOf('T.A > 1 OR A').flatMap(({ feature }) => feature ?? [])).toEqual(['T', 'A']);
});

test.each([
  [0, 0, '0%'],
  [1, 1000, '<1%'],
  [416, 1200, '35%'],
  [999, 1000, '>99%'],
  [5, 5, '100%'],
])('%i of %i is %s', (part, whole, label) => {
  expect(shareLabel(part, whole)).toBe(label);
});

test('values and ranges', () => {
  const [from, to] = [
    { operator: '>=', value: -1 },
    { operator: '<', value: 0.5 },
  ] as const;
  expect([[from, to], [from], [to]].map(rangeLabel)).toEqual([
    '−1 to under 0.5',
    '−1 and over',
    'under 0.5',
  ]);
  expect(formatValue(0.1 + 0.2)).toBe('0.3');
});
