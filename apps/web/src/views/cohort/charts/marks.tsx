import { counted, formatCount } from '@nlpql/evaluator';
import type { Branch, Figure } from '@nlpql/evaluator/insight';
import { use } from 'react';
import type { CSSProperties, ReactNode } from 'react';
import { classes } from '../../../components/classes.ts';
import { ChartContext } from './chart-context.ts';
import { wordsOf } from './labels.ts';
import styles from './marks.module.css';

/** A clause in its features' colours. Pointing at it marks it in the editor. */
export function ClauseLabel({ text, branch }: { text: string; branch?: Branch }): ReactNode {
  const { colour, point, facts } = use(ChartContext);
  return (
    <span
      className={styles.clause}
      title={text.slice(0, 1000)}
      onPointerEnter={() => point?.(branch?.clause)}
      onPointerLeave={() => point?.(undefined)}
    >
      {wordsOf(text, facts).map(({ text: word, feature, logic, remark }, i) => (
        <span
          key={i}
          className={classes(
            logic && styles.logic,
            remark && styles.remark,
            feature !== undefined && styles.feature,
          )}
          style={feature === undefined ? undefined : { color: colour(feature) }}
        >
          {word}
        </span>
      ))}
    </span>
  );
}

interface MarkProps {
  readonly figure: Figure;
  /** Words to follow "214 patients": `with hasFever`. */
  readonly who: string;
  readonly className?: string;
  readonly style?: CSSProperties;
  readonly children?: ReactNode;
}

/** A number, or a shape round one, that opens exactly the patients or documents it counts. */
export function Count({ figure, who, className, style, children }: MarkProps): ReactNode {
  const { unit, open } = use(ChartContext);
  const { count, where } = figure;
  const masked = <span className={styles.masked}>masked</span>;
  const content = children ?? (count === undefined ? masked : formatCount(count));
  const label = `${count === undefined ? `A masked number of ${unit}s` : counted(count, unit)} ${who}`;
  const common = { className: className ?? styles.count, style, title: label };
  if (!open || !count) {
    const role = className === undefined ? {} : { role: 'img', 'aria-label': label };
    return (
      <span {...common} {...role}>
        {content}
      </span>
    );
  }
  return (
    <button type="button" {...common} aria-label={label} onClick={() => open(who, where)}>
      {content}
    </button>
  );
}

/** A bar for the pointer only: the keyboard uses the `Count` of the same figure beside it. */
export function Length({ figure, who, className, style }: MarkProps): ReactNode {
  const { unit, open } = use(ChartContext);
  if (figure.count === 0) return null;
  const title = figure.count === undefined ? undefined : `${counted(figure.count, unit)} ${who}`;
  const opens = open && figure.count !== undefined;
  return (
    <span
      aria-hidden
      className={classes(styles.length, opens && styles.opens, className)}
      style={style}
      title={title}
      onClick={opens ? () => open(who, figure.where) : undefined}
    />
  );
}

export function Track({ children }: { children: ReactNode }): ReactNode {
  return <span className={styles.track}>{children}</span>;
}
