/** A file's tasks on a job. A job without notes runs none, and is answered as it is. */
import type { TaskReport, TaskSources } from '@nlpql/api';
import { readTasksIn } from '@nlpql/evaluator';
import { bindTasks } from '../notes/bind-tasks.ts';
import type { BindOptions, BoundFile } from '../notes/bind-tasks.ts';
import { NotesJob } from '../notes/notes-job.ts';
import { countTerms } from '../notes/term-counts.ts';
import type { CachedJob } from './cached-job.ts';

/** The job in which the names of these tasks stand for their results. They run if need be. */
export async function withTasks(
  job: CachedJob,
  tasks: TaskSources | undefined,
  options?: BindOptions,
): Promise<CachedJob> {
  if (!tasks || !(job.reader instanceof NotesJob)) return job;
  return job.view((await bindTasks(job.reader, tasks, options)).job);
}

async function reportOf(
  job: CachedJob,
  { job: reader, plans, cached }: BoundFile,
  signal?: AbortSignal,
): Promise<TaskReport[]> {
  const features = await job.features(signal);
  const [patients, documents] = [
    await job.size('patient', signal),
    await job.size('document', signal),
  ];
  const { patient } = await reader.contents.groups(signal);
  const reports: TaskReport[] = [];
  for (const plan of plans.values()) {
    const { name } = plan;
    const results = features.get(name) ?? 0;
    const output = reader.bindings.run.get(name)?.output;
    if (plan.state === 'stored') reports.push({ name, state: 'stored', results });
    else if (plan.state === 'not-run')
      reports.push({ name, state: 'not-run', cause: plan.cause, fixes: plan.fixes });
    else if (output) {
      const written = plan.terms.map(({ text, forms }) => ({ text, forms }));
      reports.push({
        name,
        state: 'run',
        cached: cached.has(name),
        results,
        patients: patients.features.get(name)?.groups ?? 0,
        documents: documents.features.get(name)?.groups ?? 0,
        ...output.coverage,
        terms: await job.base.remember(
          ['terms', output.fingerprint, written],
          async () => countTerms(output, written, patient),
          { signal },
        ),
      });
    }
  }
  return reports;
}

/** Runs a file's tasks, and says where the results of each come from. */
export async function runTasks(
  job: CachedJob,
  source: string,
  options: BindOptions = {},
): Promise<{ job: CachedJob; tasks: TaskReport[] }> {
  const { signal } = options;
  if (job.reader instanceof NotesJob) {
    const bound = await bindTasks(job.reader, { source }, options);
    const view = job.view(bound.job);
    return { job: view, tasks: await reportOf(view, bound, signal) };
  }
  const features = await job.features(signal);
  const tasks = [...readTasksIn(source).keys()].map((name): TaskReport => ({
    name,
    state: 'stored',
    results: features.get(name) ?? 0,
  }));
  return { job, tasks };
}
