import { nearMissesOf } from '@nlpql/evaluator/insight';
import type { Branch, OverlapCounter } from '@nlpql/evaluator/insight';
import { use, useMemo } from 'react';
import type { ReactNode } from 'react';
import { ChartContext } from './charts/chart-context.ts';
import { labelOf, percentOf } from './charts/labels.ts';
import { ClauseLabel, Count, Length, Track } from './charts/marks.tsx';
import styles from './cohort-view.module.css';
import { Section, useFirst } from './section.tsx';

/** Who is out because of one clause alone, the clause that costs most first. */
export function NearMisses({
  root,
  counter,
}: {
  root: Branch;
  counter: OverlapCounter;
}): ReactNode {
  const { unit, facts } = use(ChartContext);
  const misses = useMemo(
    () =>
      nearMissesOf(root)
        .map((miss) => ({ ...miss, count: counter.count(miss.where) }))
        .sort((a, b) => b.count - a.count),
    [root, counter],
  );
  const [shown, more] = useFirst(misses, 6, 'near misses');
  const largest = misses[0]?.count;
  if (largest === undefined) return null;
  return (
    <Section
      title="Near misses"
      hint={
        unit === 'patient'
          ? 'Patients who fail by exactly one clause.'
          : 'Documents that fail by exactly one clause.'
      }
    >
      {largest === 0 ? (
        <p className="muted">No {unit} is just one clause away.</p>
      ) : (
        <ul className={styles.misses}>
          {shown.map((miss) => {
            const { branch, excluded, within } = miss;
            const who = `out only for ${excluded ? 'having' : 'lacking'} ${labelOf(branch.text, facts)}`;
            return (
              <li key={branch.path}>
                <span>
                  <span className="muted">
                    {excluded
                      ? `Excluded only by ${branch.clause.kind === 'AND' ? 'having all of ' : ''}`
                      : 'Lack only '}
                  </span>
                  <ClauseLabel text={branch.text} branch={branch} />
                  {within && (
                    <span className={styles.within}>for {labelOf(within.text, facts)}</span>
                  )}
                </span>
                <Track>
                  <Length
                    figure={miss}
                    who={who}
                    style={{ width: percentOf(miss.count, largest) }}
                  />
                </Track>
                <span className={styles.missed}>
                  <Count figure={miss} who={who} />
                </span>
              </li>
            );
          })}
        </ul>
      )}
      {largest > 0 && more}
    </Section>
  );
}
