import type { Review } from '@nlpql/api';
import { type Context, counted, formatCount } from '@nlpql/evaluator';
import { formatPercent, type Proportion, SMALL_COUNT } from '@nlpql/evaluator/insight';
import { figuresOfReview } from '../review/review-figures.ts';

/** Some patients or documents who are in, or out, only because of doubtful results. */
export interface Doubted {
  readonly count: number;
  readonly side: 'lost' | 'gained';
  /** The size of the cohort for those who are in, and of the rest for those who are out. */
  readonly among: number;
  /** Such as `in only because of historical mentions`. */
  readonly phrase: string;
}

/**
 * A caveat is counted over other leaves than the charts, so it cannot be masked together with them.
 * It is rounded instead, which leaves no exact difference to be taken.
 */
export function caveatSentence(
  { count, among, side, phrase }: Doubted,
  unit: Context,
  masking: 'none' | 'small counts' | 'the cohort',
): string {
  const who = (): string => {
    if (masking === 'none') return `${counted(count, unit)} ${count === 1 ? 'is' : 'are'}`;
    if (masking === 'the cohort') return `Some ${unit}s are`;
    if (count <= SMALL_COUNT) return `Fewer than ${SMALL_COUNT + 1} ${unit}s are`;
    if (among - count <= SMALL_COUNT)
      return `Most or all ${unit}s ${side === 'lost' ? 'in' : 'outside'} the cohort are`;
    return `About ${counted(Math.round(count / 10) * 10, unit)} are`;
  };
  return `${who()} ${phrase}.`;
}

function estimate(name: string, share: Proportion | undefined): string[] {
  if (!share) return [];
  const [value, low, high] = [share.value, share.low, share.high].map(formatPercent);
  return [`${name} ${value} (95% CI ${low} to ${high}, n = ${formatCount(share.n)}).`];
}

/** `changed` says what is no longer as it was at the draw. */
export function reviewSentences(review: Review, changed?: 'definition' | 'job'): string[] {
  if (review.blind) return ['A blind review is under way.'];
  const { inside, outside, sensitivity, pairs } = figuresOfReview(review);
  const estimates = [
    ...estimate('Positive predictive value', inside?.share),
    ...estimate('Sensitivity', sensitivity),
    ...(sensitivity ? [] : estimate('Cases outside the cohort:', outside?.share)),
  ];
  if (estimates.length === 0) return ['A review has begun, and has no result yet.'];
  const kappas = pairs.flatMap(({ kappa }) => kappa?.toFixed(2) ?? []);
  const decided = (inside?.share?.n ?? 0) + (outside?.share?.n ?? 0);
  const { length } = review.draw.sample;
  return [
    ...(changed ? [`The ${changed} has changed since this review.`] : []),
    ...estimates,
    ...(kappas.length > 0 ? [`Agreement between reviewers: kappa ${kappas.join(', ')}.`] : []),
    ...(decided < length
      ? [
          `Of ${counted(length, review.context)} drawn, ${formatCount(length - decided)} still undecided.`,
        ]
      : []),
  ];
}
