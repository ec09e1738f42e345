import { formatCount } from '@nlpql/evaluator';
import { useId, useState } from 'react';
import type { ReactNode } from 'react';
import { Button } from '../../components/button.tsx';
import styles from './cohort-view.module.css';

export function Section(props: { title: string; hint?: string; children: ReactNode }): ReactNode {
  const id = useId();
  return (
    <section className={styles.section} aria-labelledby={id}>
      <div className={styles.heading}>
        <h2 id={id}>{props.title}</h2>
        {props.hint && <p>{props.hint}</p>}
      </div>
      {props.children}
    </section>
  );
}

const MORE = 100;

/** The first items of a long list, and the button that shows more of them. */
export function useFirst<Item>(
  items: readonly Item[],
  first: number,
  noun: string,
): [readonly Item[], ReactNode] {
  const [most, setMost] = useState(first);
  if (items.length <= first + 1) return [items, null];
  const more = Math.min(MORE, items.length - most);
  const button = (
    <Button
      small
      variant="quiet"
      className={styles.more}
      onClick={() => setMost(more > 0 ? most + more : first)}
    >
      {more > 0
        ? `Show more ${noun} (${formatCount(items.length - most)} hidden)`
        : `Show fewer ${noun}`}
    </Button>
  );
  return [items.slice(0, most), button];
}
