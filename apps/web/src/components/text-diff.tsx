import { counted } from '@nlpql/evaluator';
import { useMemo } from 'react';
import type { ReactNode } from 'react';
import { classes } from './classes.ts';
import { changesWithLead, diffLines } from './diff-lines.ts';
import styles from './text-diff.module.css';

const MOST_LINES = 200;
const SIGNS = { same: '', added: '+ ', removed: '- ' };

interface TextDiffProps {
  readonly before: string;
  readonly after: string;
  readonly label: string;
  readonly numbered: boolean;
  /** Shown instead when the texts are the same. */
  readonly same: ReactNode;
  readonly className?: string;
}

/** The lines in which two texts differ, with the changed words marked. */
export function TextDiff(props: TextDiffProps): ReactNode {
  const { before, after, label, numbered, same, className } = props;
  const lines = useMemo(() => changesWithLead(diffLines(before, after)), [before, after]);
  if (lines.length === 0) return same;
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- The keyboard must scroll it.
    <div role="group" aria-label={label} tabIndex={0} className={classes(styles.diff, className)}>
      {lines.slice(0, MOST_LINES).map(({ kind, number, parts }, i) => (
        <div key={i} data-kind={kind} data-number={numbered ? number : undefined}>
          <span className={styles.sign}>{SIGNS[kind]}</span>
          <code>
            {parts.map(({ text, changed }, at) => {
              const Changed = kind === 'added' ? 'ins' : 'del';
              return changed ? <Changed key={at}>{text}</Changed> : text;
            })}
          </code>
        </div>
      ))}
      {lines.length > MOST_LINES && (
        <p className={styles.remark}>and {counted(lines.length - MOST_LINES, 'more line')}</p>
      )}
    </div>
  );
}
