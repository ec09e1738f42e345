import { counted } from '@nlpql/evaluator';
import type { TimeClause } from '@nlpql/evaluator';
import { GAP_EDGES, gapPosition, keptInBars } from '@nlpql/evaluator/insight';
import { Toolbar } from 'radix-ui';
import { use, useState } from 'react';
import type { ReactNode } from 'react';
import { Loading, Notice } from '../../../components/states.tsx';
import { ChartContext } from '../charts/chart-context.ts';
import { percentOf } from '../charts/labels.ts';
import styles from '../thresholds/histogram.module.css';
import card from '../thresholds/threshold-card.module.css';
import { useGaps } from './use-gaps.ts';

interface GapHistogramProps {
  readonly clause: TimeClause;
  /** How many patients the window keeps, once that is known. */
  readonly kept: number | undefined;
  /** The handles. */
  readonly children: ReactNode;
}

function measureOf({ relation: { negated, direction }, right }: TimeClause): string {
  if (negated) return 'the length of window at which they drop out';
  if (typeof right === 'number') return 'the days from their nearest result to that day';
  return `the days between their nearest pair${direction === 'OF' ? '' : ' in that order'}`;
}

/** Patients by how far apart their two sides are. Those whom the window keeps are in colour. */
export function GapHistogram({ clause, kept, children }: GapHistogramProps): ReactNode {
  const { open } = use(ChartContext);
  const { gaps, stale, error } = useGaps(clause);
  const [pointed, setPointed] = useState<number>();
  if (error) return <Notice tone="danger">{error.message}</Notice>;
  if (!gaps) {
    return (
      <div className={card.waiting}>
        <Loading />
      </div>
    );
  }
  const counts = gaps.map(({ count }) => count);
  const tallest = Math.max(...counts);
  const shares = keptInBars(counts, kept ?? 0, clause.relation.negated);
  const total = counts.reduce((sum, count) => sum + count, 0);
  const gap = gaps[pointed ?? -1];
  return (
    <>
      <div className={styles.plot} aria-busy={stale}>
        <span className={styles.peak} aria-hidden>
          {counted(tallest, 'patient')}
        </span>
        {children}
        <Toolbar.Root className={styles.bars} aria-label="Patients by days apart">
          {gaps.map(({ label, where, count }, i) =>
            count === 0 ? (
              <span key={i} className={styles.slot} />
            ) : (
              <Toolbar.Button
                key={i}
                className={styles.slot}
                aria-label={`${counted(count, 'patient')} at ${label}`}
                onClick={() =>
                  open?.(`with a gap of ${label.replace('the same day', '0 days')}`, where)
                }
                onPointerEnter={() => setPointed(i)}
                onPointerLeave={() => setPointed(undefined)}
                onFocus={() => setPointed(i)}
                onBlur={() => setPointed(undefined)}
              >
                <span className={styles.bar} style={{ height: percentOf(count, tallest) }}>
                  <span style={{ height: percentOf(shares[i] ?? 0, count) }} />
                </span>
              </Toolbar.Button>
            ),
          )}
        </Toolbar.Root>
        {GAP_EDGES.map((days) => (
          <span
            key={days}
            className={styles.tick}
            style={{ left: percentOf(gapPosition(days), 1) }}
            aria-hidden
          >
            {days}
          </span>
        ))}
        <span className={styles.outlier} style={{ left: 'calc(100% + 14px)' }} aria-hidden>
          days
        </span>
      </div>
      <p className={styles.readout} role="status" aria-live={gap ? 'polite' : 'off'}>
        {gap ? (
          <>
            At <strong>{gap.label}</strong>: {counted(gap.count, 'patient')}.
          </>
        ) : total === 0 ? (
          'No patient has dated results to compare.'
        ) : (
          `${counted(total, 'patient')}, by ${measureOf(clause)}. A bar ends at its number. In colour: kept.`
        )}
      </p>
    </>
  );
}
