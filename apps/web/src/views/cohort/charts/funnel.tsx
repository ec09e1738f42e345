import { counted } from '@nlpql/evaluator';
import { lacksResults } from '@nlpql/evaluator/insight';
import type { Figure, Figures, StepFigures } from '@nlpql/evaluator/insight';
import { use } from 'react';
import type { ReactNode } from 'react';
import { classes } from '../../../components/classes.ts';
import { ChartContext } from './chart-context.ts';
import styles from './funnel.module.css';
import { criterionLabel, criterionParts, percentOf, shareLabel } from './labels.ts';
import { ClauseLabel, Count, Length, Track } from './marks.tsx';

/** From this many steps after the count reaches zero, they are shown as one row. */
const MOST_EMPTY_STEPS = 3;

interface RowProps {
  readonly step?: StepFigures;
  readonly remaining: Figure;
  readonly total: number | undefined;
  /** The last count above that is not masked. A masked bar is an outline of that length. */
  readonly ceiling: number | undefined;
  readonly last: boolean;
}

function Row({ step, remaining, total, ceiling, last }: RowProps): ReactNode {
  const { unit, facts } = use(ChartContext);
  const criterion = step && criterionLabel(step.branch, step.excluded, facts);
  const [lead, nlpql = ''] = step ? criterionParts(step.branch, step.excluded) : [];
  const unapplied = step?.excluded && facts && lacksResults(step.branch.clause, facts);
  const left = step ? `left after the step “${criterion}”` : 'in the job';
  const lost = `dropped at the step “${criterion}”`;
  const width = (count = ceiling): { width: string } => ({
    width: percentOf(count ?? 1, total ?? 1),
  });
  return (
    <tr className={classes(last && styles.last)}>
      <th scope="row">
        <span className={styles.step}>
          {step ? (
            <>
              <span className="muted">{unapplied ? 'not applied:' : lead} </span>
              <ClauseLabel text={nlpql} branch={step.branch} />
            </>
          ) : (
            `All ${unit}s in the job`
          )}
        </span>
      </th>
      <td className={styles.bars}>
        <Track>
          <Length
            figure={remaining}
            who={left}
            className={remaining.count === undefined ? styles.masked : styles.remaining}
            style={width(remaining.count)}
          />
          {step?.dropped.count !== undefined && (
            <Length
              figure={step.dropped}
              who={lost}
              className={styles.dropped}
              style={width(step.dropped.count)}
            />
          )}
        </Track>
      </td>
      <td className={styles.lost}>
        {Boolean(step?.dropped.count) && <span aria-hidden>−</span>}
        {step && <Count figure={step.dropped} who={lost} />}
      </td>
      <td className={styles.left}>
        <Count figure={remaining} who={left} />
      </td>
      <td className={styles.share}>
        {remaining.count !== undefined && total !== undefined && shareLabel(remaining.count, total)}
      </td>
    </tr>
  );
}

/** From everyone in the job down to the cohort, with who drops out at each step. */
export function Funnel({ figures: { total, steps } }: { figures: Figures }): ReactNode {
  const { unit } = use(ChartContext);
  const emptied = steps.findIndex(({ remaining }) => remaining.count === 0) + 1;
  const cut = emptied > 0 && steps.length - emptied > MOST_EMPTY_STEPS;
  const shown = cut ? steps.slice(0, emptied) : steps;
  const counts = [total.count, ...steps.map(({ remaining }) => remaining.count)];
  return (
    <table className={styles.funnel}>
      <thead>
        <tr>
          <th scope="col" colSpan={2}>
            Step
          </th>
          <th scope="col">Dropped</th>
          <th scope="col" colSpan={2}>
            {unit === 'patient' ? 'Patients' : 'Documents'} left
          </th>
        </tr>
      </thead>
      <tbody>
        <Row remaining={total} total={total.count} ceiling={undefined} last={steps.length === 0} />
        {shown.map((step, i) => (
          <Row
            key={step.branch.path}
            step={step}
            remaining={step.remaining}
            total={total.count}
            ceiling={counts.findLast((count, j) => j <= i && count !== undefined)}
            last={i === shown.length - 1}
          />
        ))}
        {cut && (
          <tr>
            <td colSpan={5} className={styles.rest}>
              No {unit} reaches the other {counted(steps.length - emptied, 'step')}.
            </td>
          </tr>
        )}
      </tbody>
    </table>
  );
}
