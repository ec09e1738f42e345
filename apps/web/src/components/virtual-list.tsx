import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useRef } from 'react';
import type { ComponentProps, ReactNode } from 'react';
import { classes } from './classes.ts';
import styles from './virtual-list.module.css';

/** Positions in a list, both included. */
export interface Range {
  readonly first: number;
  readonly last: number;
}

interface VirtualListProps extends Omit<ComponentProps<'div'>, 'children' | 'ref'> {
  readonly count: number;
  /** Exact, unless `measured`. */
  readonly rowHeight: number;
  /** Rows differ in height. */
  readonly measured?: boolean;
  /** Told which rows are drawn, so that their pages can be fetched. */
  readonly onRange?: (range: Range) => void;
  /** The row to keep in view. */
  readonly scrollTo?: number;
  readonly children: (index: number) => ReactNode;
}

/** A scrolling list that draws only the rows in view. Other props go to the scrolling element. */
export function VirtualList(props: VirtualListProps): ReactNode {
  const { count, rowHeight, measured, onRange, scrollTo, children, className, ...rest } = props;
  const scroller = useRef<HTMLDivElement>(null);
  // oxlint-disable-next-line react/incompatible-library -- Nothing of it is memoised.
  const list = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 8,
  });
  const rows = list.getVirtualItems();
  const first = rows[0]?.index ?? 0;
  const last = rows.at(-1)?.index ?? 0;
  useEffect(() => onRange?.({ first, last }), [onRange, first, last]);
  useEffect(() => {
    if (scrollTo !== undefined && scrollTo >= 0) list.scrollToIndex(scrollTo);
  }, [list, scrollTo]);
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- The keyboard must scroll it.
    <div ref={scroller} tabIndex={0} className={classes(styles.scroller, className)} {...rest}>
      <div role="presentation" className={styles.rows} style={{ height: list.getTotalSize() }}>
        {rows.map(({ index, start }) => (
          <div
            key={index}
            role="presentation"
            data-index={index}
            ref={measured ? list.measureElement : undefined}
            className={styles.row}
            style={{ top: start, height: measured ? undefined : rowHeight }}
          >
            {children(index)}
          </div>
        ))}
      </div>
    </div>
  );
}
