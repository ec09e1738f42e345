import type { Job } from '@nlpql/api';
import { DEMO_JOB } from '../demo/index.ts';
import type { NoteSet } from './note-set.ts';
import { countNotes } from './storage/note-store.ts';
import type { NotesRecord } from './storage/note-store.ts';

/** Notes that no store holds. */
export interface TemporaryJob {
  readonly id: string;
  readonly name: string;
  readonly notes: () => Promise<NoteSet>;
}

const latest = ({ parts }: NotesRecord): string => parts.at(-1)?.importedAt ?? '';

/** With `--mongo local`, the demo of results is an imported job. */
const isDemo = ({ id, name }: Job): boolean => id === DEMO_JOB.id && name === DEMO_JOB.name;

async function entryOf(job: TemporaryJob | undefined, origin: Job['origin']): Promise<Job[]> {
  return job ? [{ id: job.id, name: job.name, origin, notes: (await job.notes()).count }] : [];
}

/** One entry for each id: the command's files, jobs with notes, the other jobs, then the demos. */
export async function listJobs(
  withResults: readonly Job[],
  records: readonly NotesRecord[],
  { file, demo }: { readonly file?: TemporaryJob; readonly demo?: TemporaryJob },
): Promise<Job[]> {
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
    ...(await entryOf(file, 'file')),
    ...withResults.filter(({ id, origin }) => origin === 'file' && !hasNotes.has(id)),
    ...withNotes,
    ...withResults.filter((job) => !isDemo(job)),
    // A disk that has no room for the demo must not hide the user's jobs.
    ...(await entryOf(demo, 'demo').catch(() => [])),
    ...withResults,
  ];
  const seen = new Set<string>();
  return all.filter(({ id }) => !seen.has(id) && seen.add(id));
}
