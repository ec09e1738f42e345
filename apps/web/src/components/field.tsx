import type { ReactNode } from 'react';
import styles from './field.module.css';

/** A label above its input, select or textarea. */
export function Field(props: { label: string; hint?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className={styles.field}>
      <label>
        <span>{props.label}</span>
        {props.children}
      </label>
      {props.hint && <p>{props.hint}</p>}
    </div>
  );
}
