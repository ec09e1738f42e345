import type { ReactNode } from 'react';
import { TextDiff } from '../../../components/text-diff.tsx';
import styles from './dialogs.module.css';

export function SourceText({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- The keyboard must scroll it.
    <pre role="group" aria-label={label} tabIndex={0} className={styles.source}>
      {children}
    </pre>
  );
}

interface LabelledText {
  readonly label: string;
  readonly text: string;
}

/** The lines in which two texts differ, under a legend. */
export function Changes({ from, to }: { from: LabelledText; to: LabelledText }): ReactNode {
  return (
    <>
      <p className={styles.legend}>
        <del>- {from.label}</del> <ins>+ {to.label}</ins>
      </p>
      <TextDiff
        numbered
        label="Differences"
        className={styles.changes}
        before={from.text}
        after={to.text}
        same={
          <SourceText label="Differences">
            <span>The texts are the same.</span>
          </SourceText>
        }
      />
    </>
  );
}
