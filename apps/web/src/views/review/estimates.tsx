import type { Review } from '@nlpql/api';
import { counted, formatCount } from '@nlpql/evaluator';
import { estimateStratum, formatPercent } from '@nlpql/evaluator/insight';
import type { Proportion, StratumEstimate } from '@nlpql/evaluator/insight';
import type { ReactNode } from 'react';
import styles from './review.module.css';

function Interval({ value, low, high }: Proportion): ReactNode {
  return (
    <span className={styles.interval} aria-hidden>
      <span style={{ left: `${low * 100}%`, right: `${(1 - high) * 100}%` }} />
      <i style={{ left: `${value * 100}%` }} />
    </span>
  );
}

function tally({ cases, nonCases, unsure, extremes }: StratumEstimate): string {
  const decided = `${counted(cases, 'case')}, ${counted(nonCases, 'non-case')}`;
  if (!extremes) return decided;
  const [low, high] = extremes.map(formatPercent);
  return `${decided}; ${formatCount(unsure)} unsure left out (${low} to ${high} if counted)`;
}

function Estimate(props: { title: string; estimate: StratumEstimate }): ReactNode {
  const { title, estimate } = props;
  const { share } = estimate;
  return (
    <div role="group" aria-label={title} className={styles.estimate}>
      <h2 className="eyebrow">{title}</h2>
      <p>
        <b className={styles.figure}>{share ? formatPercent(share.value) : '–'}</b>{' '}
        {share ? (
          <>
            <span title="Wilson score interval">
              95% CI {formatPercent(share.low)} to {formatPercent(share.high)}, n ={' '}
              {formatCount(share.n)}
            </span>
            <Interval {...share} />
          </>
        ) : (
          <span className="muted">after the first case or non-case</span>
        )}
      </p>
      <p className={styles.small}>{tally(estimate)}</p>
    </div>
  );
}

/** What the saved verdicts on the random sample say. */
export function Estimates({ review: { verdicts, draw } }: { review: Review }): ReactNode {
  const strata = [
    ['inside', 'Positive predictive value'],
    ['outside', 'Cases outside the cohort'],
  ] as const;
  return strata
    .filter(([stratum]) => draw.sample.some(({ from }) => from === stratum))
    .map(([stratum, title]) => (
      <Estimate key={stratum} title={title} estimate={estimateStratum(verdicts, stratum)} />
    ));
}
