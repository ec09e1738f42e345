import type { Job } from '@nlpql/api';
import type { NoteSet } from './note-set.ts';
import { countNotes } from './storage/note-store.ts';
import type { NotesRecord } from './storage/note-store.ts';

/** Notes that no store holds. */
export interface TemporaryJob {
  readonly id: string;
  readonly name: string;
  readonly count: () => number;
  readonly notes: () => Promise<NoteSet>;
}

const latest = ({ parts }: NotesRecord): string => parts.at(-1)?.importedAt ?? '';

/** One entry for each id: the command's files, then jobs with notes, then the others, then demos. */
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
  const temporary = (job: TemporaryJob | undefined, origin: Job['origin']): Job[] =>
    job ? [{ id: job.id, name: job.name, origin, notes: job.count() }] : [];
  const taken = new Set([...stored.keys(), ...records.map(({ id }) => id), file?.id]);
  const all = [
    ...temporary(file, 'file'),
    ...[...stored.values()].filter(
      ({ id, origin }) => origin === 'file' && !records.some((each) => each.id === id),
    ),
    ...withNotes,
    ...stored.values(),
    ...temporary(taken.has(demo?.id) ? undefined : demo, 'demo'),
    ...withResults,
  ];
  const seen = new Set<string>();
  return all.filter(({ id }) => !seen.has(id) && seen.add(id));
}
