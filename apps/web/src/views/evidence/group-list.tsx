import { counted, formatCount } from '@nlpql/evaluator';
import type { ResultLeaf } from '@nlpql/evaluator';
import { useEffect, useEffectEvent, useState } from 'react';
import type { ReactNode } from 'react';
import { messageOf } from '../../components/states.tsx';
import type { Range } from '../../components/virtual-list.tsx';
import { useGroups } from '../../data/groups.ts';
import type { Group, Groups } from '../../data/groups.ts';

import { useFeatureColour } from '../../state/feature-colour.ts';
import { IdList } from './id-list.tsx';
import styles from './list.module.css';
import { usePosition } from './use-position.ts';
import type { ListRequest } from './use-position.ts';

const MOST_SEGMENTS = 8;

function Row({ group, leaves }: { group: Group; leaves: readonly ResultLeaf[] }): ReactNode {
  const colour = useFeatureColour();
  const total = group.counts.reduce((sum, count) => sum + count, 0);
  const parts = leaves
    .map((leaf, i) => ({ ...leaf, count: group.counts[i] ?? 0 }))
    .filter(({ count }) => count > 0)
    .slice(0, MOST_SEGMENTS);
  return (
    <>
      <span className={styles.id} title={group.id}>
        {group.id}
      </span>
      {group.counts.length > 0 && (
        <span
          className={styles.tally}
          title={parts.map(({ key, count }) => `${key}: ${counted(count, 'result')}`).join('\n')}
        >
          <span className={styles.bar} style={{ width: Math.min(44, 9 * Math.sqrt(total)) }}>
            {parts.map(({ key, feature, count }) => (
              <span key={key} style={{ flexGrow: count, background: colour(feature) }} />
            ))}
          </span>
          <span className="sr-only">, </span>
          <span className={styles.count}>{formatCount(total)}</span>
          <span className="sr-only"> {total === 1 ? 'result' : 'results'}</span>
        </span>
      )}
    </>
  );
}

/** Where an id is, among the pages that are loaded from `from` on. */
function indexOf(groups: Groups, id: string | undefined, from: number): number | undefined {
  for (let i = from; groups.at(i); i++) if (groups.at(i)?.id === id) return i;
  return undefined;
}

interface Place {
  readonly request: ListRequest;
  readonly index: number;
  readonly id: string | undefined;
}

interface GroupListProps {
  readonly label: string;
  readonly request: ListRequest;
  /** Those that the request counts. */
  readonly leaves: readonly ResultLeaf[];
  readonly chosen: string | undefined;
  readonly onChoose: (id: string, by: 'pointer' | 'key') => void;
  readonly below: ReactNode;
}

/** The server's list, fetched a page at a time as it scrolls. */
export function GroupList(props: GroupListProps): ReactNode {
  const { label, request, leaves, chosen, onChoose, below } = props;
  const [range, setRange] = useState<Range>({ first: 0, last: 0 });
  const groups = useGroups(request, range);
  // The chosen row's page is dropped when it scrolls away, so its place is remembered.
  const [seen, setSeen] = useState<Place>();
  // A key may move to a row that is not loaded yet; `id` is the one chosen at that time.
  const [wanted, setWanted] = useState<Place>();
  const placeIn = (place: Place | undefined): number | undefined =>
    place?.request === request && place.id === chosen ? place.index : undefined;
  const found = indexOf(groups, chosen, 0) ?? indexOf(groups, chosen, range.first);
  if (found !== undefined && !groups.stale && found !== placeIn(seen)) {
    setSeen({ request, index: found, id: chosen });
  }
  const awaited = placeIn(wanted);
  if (wanted && awaited === undefined) setWanted(undefined);
  const known = awaited ?? found ?? placeIn(seen);
  const sought = known === undefined && !groups.stale && groups.at(0) ? chosen : undefined;
  const index = usePosition(request, groups.total ?? 0, sought) ?? known;
  const choose = (row: number, by: 'pointer' | 'key'): void => {
    const id = groups.at(row)?.id;
    setWanted(id === undefined ? { request, index: row, id: chosen } : undefined);
    if (id !== undefined) onChoose(id, by);
  };
  const arrived = awaited === undefined ? undefined : groups.at(awaited)?.id;
  const finish = useEffectEvent((id: string) => onChoose(id, 'key'));
  useEffect(() => {
    if (arrived !== undefined) finish(arrived);
  }, [arrived]);
  return (
    <IdList
      key={`${request.sort} ${request.search}`}
      label={label}
      unit={request.context}
      count={groups.total ?? 0}
      index={index}
      onChoose={choose}
      onRange={setRange}
      below={
        groups.error ? (
          <p role="alert" className={styles.note}>
            {messageOf(groups.error)}
          </p>
        ) : (
          below
        )
      }
    >
      {(row) => {
        const group = groups.at(row);
        if (group) return <Row group={group} leaves={leaves} />;
        return (
          <span className={styles.waiting}>
            <span className="sr-only">Loading</span>
          </span>
        );
      }}
    </IdList>
  );
}
