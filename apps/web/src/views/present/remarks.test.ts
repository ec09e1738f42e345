import type { Review } from '@nlpql/api';
import { compile } from '@nlpql/evaluator';
import { expect, test } from 'vitest';
import { headingOf } from './heading.ts';
import { caveatSentence, reviewSentences } from './remarks.ts';

test.each([
  ['phenotype "Sepsis" version "2.1";', 'Sepsis', '2.1'],
  [
    'phenotype "Sepsis" /* version 1 */ VERSION "2"; phenotype "Untitled" version "1";',
    'Sepsis',
    '2',
  ],
  ['phenotype "Untitled" version "1";', undefined, '1'],
  ['phenotype "version"; include ClarityCore version "1.0" called Clarity;', 'version', undefined],
])('%s has the title %s and the version %s', (source, title, version) => {
  expect(headingOf(compile(source))).toMatchObject({ title, version });
});

test.each([
  [81, 'none', '81 patients are'],
  [81, 'small counts', 'About 80 patients are'],
  [10, 'small counts', 'Fewer than 11 patients are'],
  [197, 'small counts', 'Most or all patients in the cohort are'],
  [3, 'the cohort', 'Some patients are'],
] as const)('a caveat on %i of 200, masking %s', (count, masking, start) => {
  const doubted = { count, among: 200, side: 'lost', phrase: 'in by chance' } as const;
  expect(caveatSentence(doubted, 'patient', masking)).toBe(`${start} in by chance.`);
});

test('the review says what is undecided or out of date, and nothing while it is blind', () => {
  const sample = Array.from('12345', (id) => ({ id, from: 'inside' }));
  const verdicts = ['case', 'case', 'case', 'non-case'].map((verdict) => ({
    verdict,
    sampled: 'inside',
  }));
  const review = {
    context: 'patient',
    draw: { sample },
    verdicts,
    allVerdicts: [],
  } as unknown as Review;
  expect(reviewSentences(review, 'definition')).toEqual([
    'The definition has changed since this review.',
    'Positive predictive value 75% (95% CI 30% to 95%, n = 4).',
    'Of 5 patients drawn, 1 still undecided.',
  ]);
  expect(reviewSentences({ ...review, blind: true })).toEqual(['A blind review is under way.']);
});
