import type { Job } from '@nlpql/api';
import type { NoteSet } from './note-set.ts';
import { countNotes } from './storage/note-store.ts';
import type { NotesRecord } from './storage/note-store.ts';

/** Notes that no store holds. */
export interface TemporaryJob {
  readonly id: string;
  readonly name: string;
  /** How many notes it has, so that listing it need not make them. */
  readonly count: number;
  readonly notes: () => Promise<NoteSet>;
}

const latest = ({ parts }: NotesRecord): string => parts.at(-1)?.importedAt ?? '';

function entryOf(job: TemporaryJob | undefined, origin: Job['origin']): Job[] {
  return job ? [{ id: job.id, name: job.name, origin, notes: job.count }] : [];
}

/** One entry for each id: the command's files, jobs with notes, the other jobs, then the demos. */
export function listJobs(
  withResults: readonly Job[],
  records: readonly NotesRecord[],
  { file, demo }: { readonly file?: TemporaryJob; readonly demo?: TemporaryJob },
): Job[] {
  const stored = new Map(
    withResults.filter(({ origin }) => origin !== 'demo').map((job) => [job.id, job]),
  );
  const withNotes = records
    .toSorted((a, b) => latest(b).localeCompare(latest(a)))
    .map((record): Job => {
      const job = stored.get(record.id) ?? { id: record.id, origin: 'imported' };
      return { ...job, name: record.name ?? job.name, notes: countNotes(record) };
    });
  const hasNotes = new Set(records.map(({ id }) => id));
  const all = [
    ...entryOf(file, 'file'),
    ...withResults.filter(({ id, origin }) => origin === 'file' && !hasNotes.has(id)),
    ...withNotes,
    ...withResults,
    ...entryOf(demo, 'demo'),
  ];
  const seen = new Set<string>();
  return all.filter(({ id }) => !seen.has(id) && seen.add(id));
}
