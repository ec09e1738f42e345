import { getNote } from '@nlpql/api';
import type { NoteHeader, OutputOf } from '@nlpql/api';
import { noteDate } from '@nlpql/evaluator';
import { formatClock, formatDay } from '@nlpql/evaluator/insight';
import { useQuery } from '@tanstack/react-query';
import type { UseQueryResult } from '@tanstack/react-query';
import { jobQuery, useJobKey } from '../../data/job-query.ts';
import { useWorkbench } from '../../state/workbench.ts';
import type { NoteTarget } from '../../state/workbench.ts';

const MOST_FEATURES = 1000;

export type WholeNote = OutputOf<typeof getNote>;

/** A note, with the results in it of the file's tasks and of the job's stored features. */
export function useNote({ reportId, subject, position }: NoteTarget): UseQueryResult<WholeNote> {
  const { tasks, catalog } = useWorkbench(
    ({ question, settled }) => question?.compilation ?? settled,
  );
  const running = [...tasks.values()].flatMap(({ name, state }) =>
    state === 'not-run' ? [] : name,
  );
  const features = [...new Set([...running, ...(catalog?.notes?.stored ?? [])])].slice(
    0,
    MOST_FEATURES,
  );
  return useQuery(
    jobQuery(useJobKey(), getNote, { report_id: reportId, subject, position, features }),
  );
}

/** `12 Mar 2018, 22:45` */
export function whenWritten({ report_date }: NoteHeader): string {
  const date = noteDate(report_date);
  if (!date) return 'No date';
  return date.hasTime ? `${formatDay(date.time)}, ${formatClock(date.time)}` : formatDay(date.time);
}
