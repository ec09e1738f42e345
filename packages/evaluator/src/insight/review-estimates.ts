export type Judgement = 'case' | 'non-case' | 'unsure';

/** A proportion with its Wilson 95% score interval. */
export interface Proportion {
  readonly value: number;
  readonly low: number;
  readonly high: number;
  readonly n: number;
}

const Z = 1.959963984540054;

export function wilson(successes: number, n: number): Proportion | undefined {
  if (n === 0) return undefined;
  const centre = (successes + Z ** 2 / 2) / (n + Z ** 2);
  const half = (Z * Math.sqrt((successes * (n - successes)) / n + Z ** 2 / 4)) / (n + Z ** 2);
  return {
    value: successes / n,
    low: successes === 0 ? 0 : centre - half,
    high: successes === n ? 1 : centre + half,
    n,
  };
}

/** The verdicts on the part of a sample that was drawn from inside the cohort, or from outside. */
export interface StratumEstimate {
  readonly cases: number;
  readonly nonCases: number;
  readonly unsure: number;
  /** The reviewers differ, and nobody has settled it. */
  readonly disputed: number;
  /** Cases among cases and non-cases. Inside the cohort, it is the positive predictive value. */
  readonly share: Proportion | undefined;
  /** The share if every unsure or disputed one were a non-case, and if every one were a case. */
  readonly extremes: readonly [number, number] | undefined;
}

/** Verdicts on anyone who is not in the random sample play no part. */
export function estimateStratum(
  verdicts: readonly {
    readonly verdict: Judgement;
    readonly sampled: string | null;
    readonly disputed?: boolean;
  }[],
  stratum: 'inside' | 'outside',
): StratumEstimate {
  const drawn = verdicts.filter(({ sampled }) => sampled === stratum);
  const count = (wanted: Judgement): number =>
    drawn.filter(({ verdict, disputed }) => verdict === wanted && !disputed).length;
  const [cases, nonCases, unsure] = [count('case'), count('non-case'), count('unsure')];
  const open = drawn.length - cases - nonCases;
  return {
    cases,
    nonCases,
    unsure,
    disputed: open - unsure,
    share: wilson(cases, cases + nonCases),
    extremes: open > 0 ? [cases / drawn.length, (cases + open) / drawn.length] : undefined,
  };
}

/** A whole percentage that is 0% or 100% only when it is exactly that. */
export function formatPercent(share: number): string {
  const whole = Math.round(share * 100);
  if (whole === 0 && share > 0) return '<1%';
  return whole === 100 && share < 1 ? '>99%' : `${whole}%`;
}
