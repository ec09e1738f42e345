import { formatCount } from '@nlpql/evaluator';
import type { Context } from '@nlpql/evaluator';
import { ChevronDown, ChevronUp } from 'lucide-react';
import { useId, useState } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';
import { IconButton } from '../../components/button.tsx';
import { rowAfterKey } from '../../components/list-keys.ts';
import { VirtualList } from '../../components/virtual-list.tsx';
import type { Range } from '../../components/virtual-list.tsx';
import styles from './list.module.css';
import { useShortcuts } from './use-shortcuts.ts';

const ROW_HEIGHT = 30;

interface IdListProps {
  readonly label: string;
  readonly unit: Context;
  readonly count: number;
  /** The chosen row, if the list has it. */
  readonly index: number | undefined;
  readonly onChoose: (index: number, by: 'pointer' | 'key') => void;
  readonly onRange?: (range: Range) => void;
  /** Between the rows and the previous and next buttons. */
  readonly below?: ReactNode;
  readonly children: (index: number) => ReactNode;
}

/** A list of patients or documents with one chosen. J and K move from anywhere on the page. */
export function IdList(props: IdListProps): ReactNode {
  const { label, unit, count, index, onChoose, onRange, below, children } = props;
  const prefix = useId();
  const [drawn, setDrawn] = useState<Range>({ first: 0, last: 0 });
  const at = index ?? -1;
  const move = (to: number): void => {
    const within = Math.max(0, Math.min(count - 1, to));
    if (count > 0 && within !== index) onChoose(within, 'key');
  };
  useShortcuts({ j: () => move(at + 1), k: () => move(at - 1) });
  const onKeyDown = (event: KeyboardEvent): void => {
    const to = rowAfterKey(event.key, at, count);
    if (to === undefined) return;
    event.preventDefault();
    move(to);
  };
  return (
    <>
      <VirtualList
        role="listbox"
        aria-label={label}
        aria-activedescendant={drawn.first <= at && at <= drawn.last ? prefix + at : undefined}
        className={styles.list}
        count={count}
        rowHeight={ROW_HEIGHT}
        scrollTo={index}
        onKeyDown={onKeyDown}
        onRange={(range) => {
          if (range.first === drawn.first && range.last === drawn.last) return;
          setDrawn(range);
          onRange?.(range);
        }}
      >
        {(row) => (
          // oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/interactive-supports-focus -- The list has the focus and the keys.
          <div
            id={prefix + row}
            role="option"
            aria-selected={row === index}
            aria-posinset={row + 1}
            aria-setsize={count}
            className={styles.option}
            onClick={() => onChoose(row, 'pointer')}
          >
            {children(row)}
          </div>
        )}
      </VirtualList>
      {below}
      <div className={styles.foot}>
        <span className="number">
          {/* A list that is still loading is empty too, and "of 0" would read as its answer. */}
          {count > 0 &&
            `${index === undefined ? '–' : formatCount(index + 1)} of ${formatCount(count)}`}
        </span>
        <IconButton
          small
          label={`Previous ${unit} (K)`}
          icon={ChevronUp}
          disabled={at <= 0}
          onClick={() => move(at - 1)}
        />
        <IconButton
          small
          label={`Next ${unit} (J)`}
          icon={ChevronDown}
          disabled={at >= count - 1}
          onClick={() => move(at + 1)}
        />
      </div>
    </>
  );
}
