import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzz } from '../../../../testing/fuzz.ts';
import { estimateStratum, formatPercent, wilson } from './review-estimates.ts';

test.each([
  [81, 263, 0.2553, 0.3662],
  [15, 148, 0.0624, 0.1605],
  [0, 20, 0, 0.1611],
  [1, 29, 0.0061, 0.1718],
  [10, 10, 0.7225, 1],
])('%i of %i gives %f to %f', (successes, n, low, high) => {
  expect(wilson(successes, n)).toEqual({
    value: successes / n,
    low: expect.closeTo(low, 4),
    high: expect.closeTo(high, 4),
    n,
  });
});

test('each end of the interval is 1.96 of its own standard errors from the share', () => {
  const counts = fc.integer({ min: 1, max: 5000 });
  const property = fc.property(counts, counts, (yes, no) => {
    const { value, low, high, n } = wilson(yes, yes + no);
    const score = (p) => (value - p) / Math.sqrt((p * (1 - p)) / n);
    expect([score(low), score(high)]).toEqual([expect.closeTo(1.96, 3), expect.closeTo(-1.96, 3)]);
  });
  fc.assert(property, fuzz({ seed: 6 }));
});

test('counts only the random sample, and leaves the unsure out of the share', () => {
  const verdicts = [
    ...['case', 'case', 'case', 'non-case', 'unsure'].map((verdict) => ({
      verdict,
      sampled: 'inside',
    })),
    { verdict: 'unsure', sampled: 'outside' },
    { verdict: 'case', sampled: null },
  ];
  expect(estimateStratum(verdicts, 'inside')).toMatchObject({
    cases: 3,
    nonCases: 1,
    unsure: 1,
    share: { value: 0.75, n: 4 },
    extremes: [0.6, 0.8],
  });
  expect(estimateStratum(verdicts, 'outside').share).toBeUndefined();
});

test.each([
  [0, '0%'],
  [0.004, '<1%'],
  [0.756, '76%'],
  [0.996, '>99%'],
  [1, '100%'],
])('%f is %s', (share, text) => {
  expect(formatPercent(share)).toBe(text);
});
