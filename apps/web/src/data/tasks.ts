/** The run of the file's tasks on the job's notes. */
import { ApiError, call, runTasks } from '@nlpql/api';
import type { TaskReport, TaskSources } from '@nlpql/api';
import { taskSourceOf } from '@nlpql/evaluator';
import type { Catalog, Compilation } from '@nlpql/evaluator';
import { skipToken, useQuery } from '@tanstack/react-query';
import { create } from 'zustand';
import { useWorkbench } from '../state/workbench.ts';
import { queryClient } from './client.ts';
import { useJobVersion } from './job-version.ts';
import { useLast } from './use-last.ts';

const known = new WeakMap<Compilation, TaskSources>();

/** What a request must send for its features to mean this file's tasks. Nothing without notes. */
export function tasksOf(compilation: Compilation): TaskSources | undefined {
  if (compilation.tasks.size === 0) return undefined;
  const tasks = known.get(compilation) ?? { source: taskSourceOf(compilation) };
  known.set(compilation, tasks);
  return tasks;
}

interface Activity {
  readonly progress?: { readonly notes: number; readonly totalNotes: number };
  /** The run that the user stopped. */
  readonly stopped?: { readonly job: string | undefined; readonly source: string | undefined };
}

export const useTaskActivity = create<Activity>(() => ({}));

interface TaskResults {
  readonly tasks: readonly TaskReport[];
  readonly catalog: Catalog;
}

async function run(job: string, source: string, signal: AbortSignal): Promise<TaskResults> {
  useTaskActivity.setState({}, true);
  for await (const line of await call(
    runTasks,
    { params: { job }, body: { source } },
    { signal },
  )) {
    if ('tasks' in line) return line;
    if (!signal.aborted) useTaskActivity.setState({ progress: line.progress });
  }
  throw new ApiError('unreachable', 'The workbench server stopped while it was reading the notes.');
}

interface TaskRun {
  /** `done` also when there is nothing to run. */
  readonly state: 'running' | 'stopped' | 'failed' | 'done';
  /** Until the state is `done`, those of the last run on this job. */
  readonly results: TaskResults | undefined;
  readonly error: Error | null;
}

/** Runs the settled file's tasks. Editing them abandons the run and starts another. */
export function useTaskRun(): TaskRun {
  const job = useWorkbench((state) => state.job);
  const version = useJobVersion().data?.version;
  const source = useWorkbench(({ settled }) => tasksOf(settled)?.source);
  const isStopped = useTaskActivity(
    ({ stopped }) => stopped !== undefined && stopped.job === job && stopped.source === source,
  );
  const { data, error } = useQuery({
    queryKey: ['job', job, version, runTasks.path, source],
    queryFn:
      job === undefined || version === undefined || source === undefined || isStopped
        ? skipToken
        : ({ signal }) => run(job, source, signal),
    staleTime: Infinity,
    // Nearly every view calls this, and a failed run must not start again as each appears.
    retryOnMount: false,
  });
  const results = useLast(data, job);
  if (source === undefined) return { state: 'done', results: undefined, error: null };
  if (data) return { state: 'done', results, error: null };
  return { state: isStopped ? 'stopped' : error ? 'failed' : 'running', results, error };
}

const isRun = ({ queryKey }: { queryKey: readonly unknown[] }): boolean =>
  queryKey[3] === runTasks.path;

export function stopTasks(): void {
  const { job, settled } = useWorkbench.getState();
  useTaskActivity.setState({ stopped: { job, source: tasksOf(settled)?.source } }, true);
  void queryClient.cancelQueries({ predicate: isRun });
}

/** Starts a run again that was stopped or has failed. */
export function resumeTasks(): void {
  useTaskActivity.setState({}, true);
  void queryClient.resetQueries({
    predicate: (query) => isRun(query) && query.state.status === 'error',
  });
}
