import { SearchX } from 'lucide-react';
import { useEffect, useState } from 'react';
import type { ReactNode } from 'react';
import { Button } from '../../components/button.tsx';
import { Empty, Failed, Loading, Stale } from '../../components/states.tsx';
import { VirtualList } from '../../components/virtual-list.tsx';
import { setTab, showPatient } from '../../state/navigation.ts';
import type { Question } from '../../state/workbench.ts';
import styles from './results.module.css';
import { ResultRow } from './row.tsx';
import { useRows } from './use-rows.ts';

/** The next page is fetched when this few lines are left. */
const LOOK_AHEAD = 60;

export const UNITS = { patient: 'Patient', document: 'Document' } as const;

function NoRows({
  question: { context, define },
  group,
}: {
  question: Question;
  group: string | undefined;
}): ReactNode {
  const why = (
    <Button onClick={() => setTab(group === undefined ? 'cohort' : 'evidence')}>See why</Button>
  );
  return (
    <Empty icon={SearchX} title="No rows" action={why}>
      {group === undefined
        ? `No ${context} meets ${define.name}.`
        : `${UNITS[context]} ${group} does not meet ${define.name}.`}
    </Empty>
  );
}

export function RowList({
  question,
  group,
}: {
  question: Question;
  group: string | undefined;
}): ReactNode {
  const { lines, stale, error, more, fetchMore } = useRows(question, group);
  const [range, setRange] = useState({ first: 0, last: 0 });
  const nearEnd = lines !== undefined && range.last + LOOK_AHEAD > lines.length;
  useEffect(() => {
    if (nearEnd) fetchMore?.();
  }, [nearEnd, fetchMore, lines]);
  if (error && (!lines || stale)) return <Failed error={error} />;
  if (!lines) return <Loading>Building the rows…</Loading>;
  if (lines.length === 0) return <NoRows question={question} group={group} />;
  return (
    <Stale when={stale}>
      <VirtualList
        role="group"
        aria-label="Minimal rows"
        count={lines.length + (more ? 1 : 0)}
        rowHeight={42}
        measured
        onRange={setRange}
      >
        {(index) => {
          const line = lines[index];
          if (!line) return error ? <Failed error={error} /> : <Loading />;
          if ('entries' in line) return <ResultRow line={line} />;
          return (
            <h3 className={styles.head}>
              <button type="button" onClick={() => showPatient(line.group)}>
                {UNITS[question.context]} {line.group}
              </button>{' '}
              <span>{line.words}</span>
            </h3>
          );
        }}
      </VirtualList>
    </Stale>
  );
}
