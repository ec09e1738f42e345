import { counted } from '@nlpql/evaluator';
import { useMemo } from 'react';
import type { ReactNode } from 'react';
import styles from './compare.module.css';
import { changesWithLead, diffLines } from './diff-lines.ts';

const MOST_LINES = 200;
const SIGNS = { same: '', added: '+', removed: '−' };

export function TextDiff(props: { before: string; after: string; numbered: boolean }): ReactNode {
  const { before, after, numbered } = props;
  const lines = useMemo(() => changesWithLead(diffLines(before, after)), [before, after]);
  if (lines.length === 0) {
    return (
      <p className={styles.same}>
        The two texts are the same. Edit the definition to see who is gained and lost.
      </p>
    );
  }
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- The keyboard must scroll it.
    <div role="group" aria-label="Changed lines" tabIndex={0} className={styles.diff}>
      {lines.slice(0, MOST_LINES).map(({ kind, number, parts }, i) => (
        <div key={i} data-kind={kind}>
          {numbered && <span className={styles.number}>{number}</span>}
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
        <p className={styles.same}>and {counted(lines.length - MOST_LINES, 'more line')}</p>
      )}
    </div>
  );
}
