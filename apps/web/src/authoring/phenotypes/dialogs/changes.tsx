import { structuredPatch } from 'diff';
import { Fragment, useMemo } from 'react';
import type { ReactNode } from 'react';
import styles from './dialogs.module.css';

/** Past this, the texts have too little in common for a list of changes to help. */
const MAX_CHANGED_LINES = 1000;

export function SourceText({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- The keyboard must scroll it.
    <pre role="group" aria-label={label} tabIndex={0} className={styles.source}>
      {children}
    </pre>
  );
}

function Line({ line }: { line: string }): ReactNode {
  const text = `${line.charAt(0)} ${line.slice(1)}`;
  if (line.startsWith('+')) return <ins>{text}</ins>;
  if (line.startsWith('-')) return <del>{text}</del>;
  return line.startsWith('\\') ? null : <span>{text}</span>;
}

interface Side {
  readonly label: string;
  readonly text: string;
}

/** The lines in which two texts differ, with a few around them. */
export function Changes({ from, to }: { from: Side; to: Side }): ReactNode {
  const hunks = useMemo(() => {
    const options = { context: 3, maxEditLength: MAX_CHANGED_LINES };
    return structuredPatch('', '', `${from.text}\n`, `${to.text}\n`, '', '', options)?.hunks;
  }, [from.text, to.text]);
  return (
    <>
      <p className={styles.legend}>
        <del>- {from.label}</del> <ins>+ {to.label}</ins>
      </p>
      <SourceText label="Differences">
        {hunks === undefined && <span>The texts differ in more than 1,000 lines.</span>}
        {hunks?.length === 0 && <span>The texts are the same.</span>}
        {hunks?.map(({ newStart, lines }) => (
          <Fragment key={newStart}>
            {newStart > 1 && <span className={styles.gap}>from line {newStart}</span>}
            {lines.map((line, index) => (
              <Line key={index} line={line} />
            ))}
          </Fragment>
        ))}
      </SourceText>
    </>
  );
}
