import { expect, test } from 'vitest';
import { reviewerPairs } from './kappa.ts';

const JUDGEMENTS = { c: 'case', n: 'non-case', u: 'unsure' } as const;
const verdictsOf = (by: string, letters: string) =>
  Array.from(letters).flatMap((letter, id) =>
    letter === '-' ? [] : [{ by, id: String(id), verdict: JUDGEMENTS[letter as 'c'] }],
  );

test.each([
  // 70% agree where chance gives 50%.
  ['cccccnnnnn', 'ccccnccnnn', 10, 7, 0.4],
  // 75% agree where chance gives (2 + 2 + 1) / 16.
  ['ccnu', 'cnnu', 4, 3, 7 / 11],
  ['cn', 'nc', 2, 0, -1],
  ['cnu-', 'cn-c', 2, 2, 1],
  ['ccc', 'ccc', 3, 3, undefined],
])('%s against %s', (first, second, shared, same, kappa) => {
  expect(reviewerPairs([...verdictsOf('B', second), ...verdictsOf('A', first)])).toEqual([
    { reviewers: ['A', 'B'], shared, same, kappa },
  ]);
});

test('reviewers who split the sample between them are no pair', () => {
  const all = [
    ...verdictsOf('A', 'cn---'),
    ...verdictsOf('B', '--cnc'),
    ...verdictsOf('C', 'cncnc'),
  ];
  expect(reviewerPairs(all).map(({ reviewers }) => reviewers.join(''))).toEqual(['BC', 'AC']);
});
