import { expect, test } from 'vitest';
import { wilson } from './review-estimates.ts';
import { estimateSensitivity } from './sensitivity.ts';

const stratum = (size: number, cases: number, n: number) => ({ size, share: wilson(cases, n)! });

test('each part of the sample stands for its own part of the job', () => {
  // 200 x 20/25 = 160 cases are found, and 1,000 x 1/25 = 40 are missed. Unweighted, it is 20/21.
  expect(estimateSensitivity(stratum(200, 20, 25), stratum(1000, 1, 25))).toMatchObject({
    value: 0.8,
    n: 50,
  });
});

test('no case outside gives 100%, with an interval that still admits missed cases', () => {
  const { value, low, high } = estimateSensitivity(stratum(200, 25, 25), stratum(1000, 0, 25))!;
  expect([value, high]).toEqual([1, 1]);
  // Up to 13.3% of the 1,000 may be cases, against some 200 found.
  expect(low).toBeCloseTo(200 / 333, 1);
});

test('no case inside gives 0%, and no case at all gives nothing', () => {
  const none = estimateSensitivity(stratum(200, 0, 5), stratum(1000, 2, 5));
  expect(none).toMatchObject({ value: 0, low: 0 });
  expect(estimateSensitivity(stratum(200, 0, 5), stratum(1000, 0, 5))).toBeUndefined();
});

function binomial(n: number, p: number): number[] {
  const chances = [(1 - p) ** n];
  for (let k = 1; k <= n; k++) chances.push((chances[k - 1]! * (n - k + 1) * p) / (k * (1 - p)));
  return chances;
}

test.each([
  [0.8, 0.04, 25, 25],
  [0.9, 0.02, 50, 100],
  [0.5, 0.2, 10, 10],
  [0.7, 0.1, 100, 30],
])('with shares %d and %d, and samples of %i and %i, it covers about 95%%', (p, q, m, n) => {
  const truth = (200 * p) / (200 * p + 1000 * q);
  let covered = 0;
  for (const [x, first] of binomial(m, p).entries()) {
    for (const [y, second] of binomial(n, q).entries()) {
      const found = estimateSensitivity(stratum(200, x, m), stratum(1000, y, n));
      if (found && found.low <= truth && truth <= found.high) covered += first * second;
    }
  }
  expect(covered).toBeGreaterThan(0.92);
  expect(covered).toBeLessThan(0.99);
});
