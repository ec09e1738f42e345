import type { Subexpression } from '@nlpql/evaluator';
import type { ReactNode } from 'react';
import styles from './compile.module.css';
import { pointingAt } from './pointing.ts';

interface StageProps {
  readonly title: string;
  /** One plain sentence on what the stage does. */
  readonly does: string;
  readonly children: ReactNode;
}

export function Stage({ title, does, children }: StageProps): ReactNode {
  return (
    <div className={styles.stage} role="group" aria-label={title}>
      <p className={styles.does}>
        <strong>{title}</strong> {does}
      </p>
      {children}
    </div>
  );
}

/** For a stage that leaves this expression as it was. */
export function Unchanged({ children }: { children: ReactNode }): ReactNode {
  return <p className={styles.unchanged}>{children}</p>;
}

interface PartsProps {
  readonly parts: readonly Subexpression[];
  /** Put each one's name beside it. */
  readonly named: boolean;
  readonly children: (part: Subexpression) => ReactNode;
}

/** A stage's output for each subexpression. */
export function Parts({ parts, named, children }: PartsProps): ReactNode {
  return parts.map((part, i) => (
    <div key={i} className={styles.part}>
      {named && (
        <button type="button" className={styles.partName} {...pointingAt(part)}>
          {part.type === 'math' ? part.name : 'logic'}
        </button>
      )}
      <div>{children(part)}</div>
    </div>
  ));
}
