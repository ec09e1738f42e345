import { listGroups } from '@nlpql/api';
import { counted, formulaKeys, formulaLeaves, resultLeavesUnder } from '@nlpql/evaluator';
import type { Context, Formula } from '@nlpql/evaluator';
import { ArrowDown01, ArrowDownWideNarrow, Search, SearchX } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import type { ReactNode } from 'react';
import { IconButton } from '../../components/button.tsx';
import { Empty, Failed, Loading } from '../../components/states.tsx';
import { toastError } from '../../components/toast.tsx';
import { queryClient } from '../../data/client.ts';
import { useGroups } from '../../data/groups.ts';
import { jobQuery, useJobKey } from '../../data/job-query.ts';
import { GroupList } from './group-list.tsx';

import { ListDownload } from './list-download.tsx';
import styles from './list.module.css';
import { OtherMatches } from './other-matches.tsx';
import type { ListRequest } from './use-position.ts';

const TOP = { first: 0, last: 0 };
const SEARCH_PAUSE_MS = 150;

interface GroupBrowserProps {
  /** Who is listed, for a screen reader. */
  readonly label: string;
  readonly context: Context;
  /** It must be memoised. */
  readonly where: Formula;
  /** When undefined, the first in the list is shown. */
  readonly chosen: string | undefined;
  readonly onChoose: (id: string | undefined, by: 'pointer' | 'key') => void;
  /** Shown beside a list that has nobody. */
  readonly empty: ReactNode;
  readonly children: (id: string) => ReactNode;
}

/** A searchable list of patients or documents, with the chosen one beside it. */
export function GroupBrowser(props: GroupBrowserProps): ReactNode {
  const { label, context, where, chosen, onChoose, empty, children } = props;
  const key = useJobKey();
  const [typed, setTyped] = useState('');
  const [search, setSearch] = useState('');
  const [sort, setSort] = useState<'id' | 'results'>('id');
  useEffect(() => {
    const pause = setTimeout(() => setSearch(typed.trim()), SEARCH_PAUSE_MS);
    return () => clearTimeout(pause);
  }, [typed]);
  const leaves = useMemo(() => resultLeavesUnder(formulaLeaves(where)), [where]);
  const request = useMemo((): ListRequest => {
    const keys = leaves.map((leaf) => leaf.key);
    return { context, where: formulaKeys(where), leaves: keys, sort, search: search || undefined };
  }, [context, where, leaves, sort, search]);
  const top = useGroups(request, TOP);
  const shown = chosen ?? top.at(0)?.id;

  /** Opens the id as typed if the job has it, else the first match in the list, else in the job. */
  const lookUp = async (id: string): Promise<void> => {
    const everyone = { context, where: { all: [] }, limit: 1 };
    const attempts = [
      { ...everyone, among: [id] },
      { ...request, search: id, limit: 1 },
      { ...everyone, search: id },
    ];
    for (const body of attempts) {
      const { groups } = await queryClient.fetchQuery(jobQuery(key, listGroups, body));
      if (groups[0]) return onChoose(groups[0].id, 'pointer');
    }
    onChoose(id, 'pointer');
  };

  const detail = (): ReactNode => {
    if (shown !== undefined) return children(shown);
    if (top.error) return <Failed error={top.error} />;
    if (top.total === undefined) return <Loading />;
    if (search === '') return empty;
    return (
      <Empty icon={SearchX} title={`No ${context} in this list matches`}>
        Press Enter to look “{search}” up in the whole job.
      </Empty>
    );
  };
  // A result that passes two tests of one feature counts for both.
  const overlap = new Set(leaves.map(({ feature }) => feature)).size < leaves.length;
  return (
    <div className={styles.browser}>
      <div className={styles.side}>
        <form
          role="search"
          className={styles.search}
          onSubmit={(event) => {
            event.preventDefault();
            if (typed.trim() !== '') lookUp(typed.trim()).catch(toastError);
          }}
        >
          <Search size={13} aria-hidden />
          <input
            type="search"
            aria-label={`Find any ${context} by id`}
            placeholder="Find any id"
            autoComplete="off"
            spellCheck={false}
            maxLength={200}
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
          <ListDownload label={label} request={request} empty={!top.total} />
        </form>
        <div className={styles.head}>
          <span role="status" data-testid="list-size">
            {top.total !== undefined && counted(top.total, context)}
          </span>
          {leaves.length > 0 && (
            <>
              <span>{overlap ? 'matches' : 'results'}</span>
              <IconButton
                small
                label="Sort by most results"
                aria-pressed={sort === 'results'}
                icon={sort === 'id' ? ArrowDown01 : ArrowDownWideNarrow}
                onClick={() => setSort(sort === 'id' ? 'results' : 'id')}
              />
            </>
          )}
        </div>
        <GroupList
          label={label}
          request={request}
          leaves={leaves}
          chosen={shown}
          onChoose={onChoose}
          below={search && <OtherMatches request={request} chosen={shown} onChoose={onChoose} />}
        />
      </div>
      {detail()}
    </div>
  );
}
