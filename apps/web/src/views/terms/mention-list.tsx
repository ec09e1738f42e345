import type { MentionInContext } from '@nlpql/api';
import { useId, useState } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';
import { rowAfterKey } from '../../components/list-keys.ts';
import { VirtualList } from '../../components/virtual-list.tsx';
import type { Range } from '../../components/virtual-list.tsx';
import { showNote } from '../../state/navigation.ts';
import { MentionLine } from './mention-line.tsx';
import styles from './terms.module.css';

function open({ note, sentenceStart, match }: MentionInContext): void {
  const span = { start: sentenceStart + match.start, end: sentenceStart + match.end };
  showNote({ reportId: note.report_id, position: note.position, span });
}

interface MentionListProps {
  readonly total: number;
  readonly at: (index: number) => MentionInContext | undefined;
  readonly range: Range;
  readonly onRange: (range: Range) => void;
}

/** Mentions one to a line. A click or Enter opens the note. */
export function MentionList({ total, at, range, onRange }: MentionListProps): ReactNode {
  const id = useId();
  const [moved, setMoved] = useState(0);
  const current = Math.min(moved, total - 1);
  const choose = (index: number): void => {
    const mention = at(index);
    setMoved(index);
    if (mention) open(mention);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const target = rowAfterKey(event.key, current, total);
    if (target === undefined && event.key !== 'Enter') return;
    event.preventDefault();
    if (target === undefined) choose(current);
    else setMoved(target);
  };
  const isDrawn = range.first <= current && current <= range.last;
  return (
    <VirtualList
      role="listbox"
      aria-label="Mentions"
      aria-activedescendant={isDrawn ? `${id}-${current}` : undefined}
      className={styles.list}
      count={total}
      rowHeight={24}
      scrollTo={current}
      {...{ onRange, onKeyDown }}
    >
      {(index) => {
        const mention = at(index);
        return (
          // oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/interactive-supports-focus -- The list has the focus and the keys.
          <div
            id={`${id}-${index}`}
            role="option"
            aria-selected={index === current}
            aria-posinset={index + 1}
            aria-setsize={total}
            className={styles.line}
            data-left-out={mention?.leftOut}
            onClick={() => choose(index)}
          >
            {mention ? <MentionLine mention={mention} /> : <span className="sr-only">Loading</span>}
          </div>
        );
      }}
    </VirtualList>
  );
}
