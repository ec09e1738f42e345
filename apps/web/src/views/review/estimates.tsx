import type { Review } from '@nlpql/api';
import { counted, formatCount, listed } from '@nlpql/evaluator';
import { formatPercent } from '@nlpql/evaluator/insight';
import type { Proportion, ReviewerPair, StratumEstimate } from '@nlpql/evaluator/insight';
import type { ReactNode } from 'react';
import { figuresOfReview } from './review-figures.ts';
import styles from './review.module.css';

function Interval({ value, low, high }: Proportion): ReactNode {
  return (
    <span className={styles.interval} aria-hidden>
      <span style={{ left: `${low * 100}%`, right: `${(1 - high) * 100}%` }} />
      <i style={{ left: `${value * 100}%` }} />
    </span>
  );
}

function tally({ cases, nonCases, unsure, disputed, extremes }: StratumEstimate): string {
  const decided = `${counted(cases, 'case')}, ${counted(nonCases, 'non-case')}`;
  if (!extremes) return decided;
  const [low, high] = extremes.map(formatPercent);
  const open = Object.entries({ unsure, disputed }).flatMap(([word, count]) =>
    count > 0 ? `${formatCount(count)} ${word}` : [],
  );
  return `${decided}; ${listed(open, 'and')} left out (${low} to ${high} if counted)`;
}

interface EstimateProps {
  readonly title: string;
  readonly share: Proportion | undefined;
  /** Stands in place of a missing estimate. */
  readonly missing?: string;
  readonly method?: string;
  readonly children: ReactNode;
}

function Estimate(props: EstimateProps): ReactNode {
  const { title, share, missing = 'after the first case or non-case', method, children } = props;
  return (
    <div role="group" aria-label={title} className={styles.estimate}>
      <h2 className="eyebrow">{title}</h2>
      <p>
        <b className={styles.figure}>{share ? formatPercent(share.value) : '–'}</b>{' '}
        {share ? (
          <>
            <span title={method ?? 'Wilson score interval'}>
              95% CI {formatPercent(share.low)} to {formatPercent(share.high)}, n ={' '}
              {formatCount(share.n)}
            </span>
            <Interval {...share} />
          </>
        ) : (
          <span className="muted">{missing}</span>
        )}
      </p>
      <p className={styles.small}>{children}</p>
    </div>
  );
}

function PairAgreement({
  reviewers,
  shared,
  same,
  kappa,
  unit,
}: ReviewerPair & { unit: string }): ReactNode {
  const names = reviewers.join(' and ');
  return (
    <div role="group" aria-label={`Agreement of ${names}`} className={styles.estimate}>
      <h2 className="eyebrow">Agreement (Cohen’s kappa)</h2>
      <p>
        <b className={styles.figure}>{kappa?.toFixed(2).replace('-', '−') ?? '–'}</b>{' '}
        <span>
          alike on {formatCount(same)} of {counted(shared, unit)}
        </span>
      </p>
      <p className={styles.small}>
        {names}
        {kappa === undefined && '; kappa needs more than one kind of verdict'}
      </p>
    </div>
  );
}

/** What the saved verdicts on the random sample say. */
export function Estimates({ review }: { review: Review }): ReactNode {
  const { inside, outside, sensitivity, pairs } = figuresOfReview(review);
  const { context, draw } = review;
  return (
    <div className={styles.estimates}>
      {inside && (
        <Estimate title="Positive predictive value" share={inside.share}>
          {tally(inside)}
        </Estimate>
      )}
      {outside && (
        <Estimate title="Cases outside the cohort" share={outside.share}>
          {tally(outside)}
        </Estimate>
      )}
      {inside && outside && (
        <Estimate
          title="Sensitivity"
          share={sensitivity}
          method="From the two Wilson intervals, by the MOVER method"
          missing={
            draw.outsideSize === undefined
              ? 'draw again with the same seed'
              : 'after verdicts in and outside'
          }
        >
          {draw.outsideSize === undefined
            ? 'This sample did not record how many were outside'
            : `Weighted to ${counted(draw.cohortSize, context)} in, ${formatCount(draw.outsideSize)} outside`}
        </Estimate>
      )}
      {pairs.map((pair) => (
        <PairAgreement key={pair.reviewers.join('\n')} {...pair} unit={context} />
      ))}
    </div>
  );
}
