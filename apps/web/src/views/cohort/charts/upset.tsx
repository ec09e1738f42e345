import { formatCount, listed } from '@nlpql/evaluator';
import type { ColumnFigure, FeatureFacts, Figure, Figures } from '@nlpql/evaluator/insight';
import { Check } from 'lucide-react';
import { use } from 'react';
import type { CSSProperties, ReactNode } from 'react';
import { classes } from '../../../components/classes.ts';
import { ChartContext } from './chart-context.ts';
import { labelOf, percentOf } from './labels.ts';
import { ClauseLabel, Count } from './marks.tsx';
import styles from './upset.module.css';

type Sets = Figures['sets'];

function whoIn(
  { members, kept }: ColumnFigure,
  sets: Sets,
  facts: FeatureFacts | undefined,
): string {
  const side = kept ? 'in the cohort' : 'left out';
  if (!members) return `${side}, in other combinations`;
  const parts = [true, false].flatMap((member) => {
    const names = sets
      .filter((_, i) => members[i] === member)
      .map(({ text, branch }) =>
        branch && !('name' in branch.clause) ? `(${labelOf(text, facts)})` : labelOf(text, facts),
      );
    if (names.length === 0) return [];
    return member ? `with ${listed(names, 'and')}` : `without ${listed(names, 'or')}`;
  });
  return [side, ...parts].join(', ');
}

function Column(props: {
  column: ColumnFigure;
  sets: Sets;
  tallest: number;
  alone: boolean;
}): ReactNode {
  const { column, sets, tallest, alone } = props;
  const { members, count } = column;
  const { colour, facts } = use(ChartContext);
  const [first, last] = [members?.indexOf(true) ?? -1, members?.lastIndexOf(true) ?? -1];
  return (
    <Count figure={column} who={whoIn(column, sets, facts)} className={styles.column}>
      <span className={styles.plot}>
        <span className={count === undefined ? styles.masked : styles.value}>
          {count === undefined ? 'masked' : formatCount(count)}
        </span>
        {members && count !== undefined && (
          <span className={styles.bar} style={{ height: percentOf(count, tallest) }} />
        )}
      </span>
      <span className={styles.dots}>
        {!members && <span className={styles.others}>{alone ? 'all' : 'others'}</span>}
        {last > first && (
          <span
            className={styles.link}
            style={{ '--from': first, '--to': last } as CSSProperties}
          />
        )}
        {members?.map((member, i) => {
          const clause = sets[i]?.branch?.clause;
          const fill = clause && 'name' in clause ? colour(clause.name) : 'var(--text)';
          const style = member ? { background: fill } : undefined;
          return (
            <span key={i} className={classes(styles.dot, member && styles.member)} style={style} />
          );
        })}
      </span>
    </Count>
  );
}

interface UpSetProps {
  readonly figures: Figures;
  /** How many are in each set. */
  readonly sizes?: readonly Figure[];
}

/** Each column is one combination of the rows, and its bar is how many have exactly that. */
export function UpSet({ figures: { sets, columns }, sizes }: UpSetProps): ReactNode {
  const { unit, open, facts } = use(ChartContext);
  const tallest = Math.max(...columns.map(({ members, count }) => (members && count) ?? 0));
  const longest = Math.max(0, ...sets.map(({ text }) => text.length));
  const scrolling = open ? {} : { tabIndex: 0, role: 'group', 'aria-label': 'Combinations' };
  return (
    <div
      className={styles.upset}
      style={
        {
          '--sets': sets.length,
          '--columns': columns.length,
          '--longest': longest,
        } as CSSProperties
      }
      {...scrolling}
    >
      <div className={styles.sets}>
        <span className={styles.axis}>
          {unit === 'patient' ? 'Patients' : 'Documents'} with each combination
        </span>
        {sets.map(({ text, branch }, i) => (
          <span key={i} className={styles.set}>
            <span className={styles.name}>
              {branch ? <ClauseLabel text={text} branch={branch} /> : text}
            </span>
            {sizes?.[i] && <Count figure={sizes[i]} who={`with ${labelOf(text, facts)}`} />}
          </span>
        ))}
      </div>
      {[true, false].map((kept) => {
        const side = columns.filter((column) => column.kept === kept);
        if (side.length === 0) return null;
        return (
          <div
            key={String(kept)}
            className={classes(styles.side, kept && styles.kept)}
            style={{ flexGrow: side.length }}
          >
            <span className={styles.heading}>
              {kept && <Check size="1.1em" strokeWidth={2.5} aria-hidden />}
              {kept ? 'In the cohort' : 'Left out'}
            </span>
            <div className={styles.columns}>
              {side.map((column) => (
                <Column
                  key={column.members?.join() ?? ''}
                  column={column}
                  sets={sets}
                  tallest={tallest}
                  alone={side.length === 1}
                />
              ))}
            </div>
          </div>
        );
      })}
    </div>
  );
}
