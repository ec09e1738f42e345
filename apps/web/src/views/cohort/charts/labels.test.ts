import { compile } from '@nlpql/evaluator';
import { branchesOf } from '@nlpql/evaluator/insight';
import { expect, test } from 'vitest';
import { criterionLabel, formatValue, labelOf, rangeLabel, shareLabel, wordsOf } from './labels.ts';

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
  expect([[from, to], [from], [to]].map((bounds) => rangeLabel(bounds))).toEqual([
    '−1 to under 0.5',
    '−1 and over',
    'under 0.5',
  ]);
  expect(formatValue(0.1 + 0.2)).toBe('0.3');
});

const FACTS = {
  unitOf: (_: string, field: string) => (field === 'x' ? 'mm' : undefined),
  lacks: (name: string) => name === 'HIV',
};

test.each([
  ['L.x > 5 AND L.x <= 30', 'L.x > 5 mm and ≤ 30 mm'],
  ['5 < L.x AND L.y > 2', '5 mm < L.x and L.y > 2'],
  ['2 * L.x > 5 OR L.x > 5 * L.y', '2 × L.x > 5 or L.x > 5 × L.y'],
  ['HIV', 'HIV (no results)'],
  ['A OR HIV', 'A or HIV (no HIV results)'],
])('%s with what the job shows', (nlpql, label) => {
  expect(
    wordsOf(nlpql, FACTS)
      .map(({ text }) => text)
      .join(''),
  ).toBe(label);
});

test.each([
  ['B AND C', 'not both B and C'],
  ['B AND C AND D', 'not all of B and C and D'],
  ['B OR C', 'without B or C'],
  ['B NOT C', 'without (B but not C)'],
])('an exclusion of %s', (excluded, label) => {
  const { defines } = compile(`define X: where A NOT (${excluded});`, { assumeFeatures: true });
  expect(criterionLabel(branchesOf(defines[0]!)!.children[1]!, true)).toBe(label);
});
