import type { Catalog, NotesProfile } from '@nlpql/evaluator';
import { NotesJob } from '../notes/notes-job.ts';
import type { CachedJob } from './cached-job.ts';
import { catalogOf, overviewOf, sampleFeatures } from './job-profile.ts';

/** A task's results all have the same fields, and it is described again after every edit. */
const TASK_SAMPLE = 500;

/** Absent for a job without notes. */
export async function notesProfileOf(
  { reader }: CachedJob,
  signal?: AbortSignal,
): Promise<NotesProfile | undefined> {
  return reader instanceof NotesJob ? reader.profile(signal) : undefined;
}

/** The job's catalog with its notes, and with the results of the tasks that were run on them. */
export async function catalogWithTasks(job: CachedJob, signal?: AbortSignal): Promise<Catalog> {
  const { reader, base } = job;
  const stored = await catalogOf(base, signal);
  if (!(reader instanceof NotesJob)) return stored;
  const { run, notRun } = reader.bindings;
  const features = stored.features.filter(({ name }) => !run.has(name) && !notRun?.has(name));
  for (const [name, { output, heading }] of run) {
    if (output.kept.length === 0) continue;
    const profiles = await base.remember(
      ['task', output.fingerprint, heading],
      (shared) => sampleFeatures(job, [[name, output.kept.length]], TASK_SAMPLE, shared),
      { signal },
    );
    features.push(...profiles);
  }
  return { features, notes: await reader.profile(signal) };
}

/** The same, with each feature's patients and documents. */
export async function catalogWithSizes(job: CachedJob, signal?: AbortSignal): Promise<Catalog> {
  // The overview is asked for first: if it starts a copy of the job, the catalog uses that too.
  const [overview, catalog] = await Promise.all([
    overviewOf(job, signal),
    catalogWithTasks(job, signal),
  ]);
  const sizes = new Map(overview.features.map((feature) => [feature.name, feature]));
  const features = catalog.features.map((feature) => ({ ...sizes.get(feature.name), ...feature }));
  return { ...catalog, features };
}
