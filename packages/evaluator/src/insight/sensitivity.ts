import type { Proportion } from './review-estimates.ts';

/** One part of the job, and the share of cases in the sample drawn from it. */
export interface Stratum {
  readonly size: number;
  readonly share: Proportion;
}

/** The lower limit of `top / bottom`, by the method of variance estimates recovery (MOVER). */
function lowestRatio(top: Proportion, bottom: Proportion): number {
  if (top.value === 0) return 0;
  const product = top.value * bottom.value;
  const below = top.low * (2 * top.value - top.low);
  const above = bottom.high * (2 * bottom.value - bottom.high);
  return below / (product + Math.sqrt(Math.max(0, product ** 2 - below * above)));
}

/**
 * The share of all cases that are in the cohort. Each part's cases are its size times its sampled
 * share, since the two parts are sampled at different rates. Undefined until a case is found.
 */
export function estimateSensitivity(inside: Stratum, outside: Stratum): Proportion | undefined {
  const found = inside.size * inside.share.value;
  const missed = outside.size * outside.share.value;
  if (found + missed === 0) return undefined;
  const weight = outside.size / inside.size;
  return {
    value: found / (found + missed),
    low: 1 / (1 + weight / lowestRatio(inside.share, outside.share)),
    high: 1 / (1 + weight * lowestRatio(outside.share, inside.share)),
    n: inside.share.n + outside.share.n,
  };
}
