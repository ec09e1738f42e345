import { formatCount } from '@nlpql/evaluator';
import { use } from 'react';
import type { CSSProperties, ReactNode } from 'react';
import styles from './chip.module.css';
import { classes } from './classes.ts';
import { FeatureColours } from './feature-colours.ts';

export type Tone = 'neutral' | 'info' | 'success' | 'warning' | 'danger';

interface FeatureChipProps {
  readonly name: string;
  readonly count?: number;
  /** Shown in place of the name, such as a comparison on the feature. */
  readonly children?: ReactNode;
}

export function FeatureChip({ name, count, children }: FeatureChipProps): ReactNode {
  const colour = use(FeatureColours);
  return (
    <span className={styles.chip} style={{ '--colour': colour(name) } as CSSProperties}>
      <span className={styles.name}>{children ?? name}</span>
      {count !== undefined && <span className={styles.count}> {formatCount(count)}</span>}
    </span>
  );
}

export function Badge(props: { tone?: Tone; title?: string; children: ReactNode }): ReactNode {
  const { tone = 'neutral', ...rest } = props;
  return <span className={classes(styles.badge, styles[tone])} {...rest} />;
}
