import { call } from '@nlpql/api';
import type { Endpoint, InputOf, OutputOf, TaskSources } from '@nlpql/api';
import { skipToken, useQuery } from '@tanstack/react-query';
import type { UseQueryOptions, UseQueryResult } from '@tanstack/react-query';
import { createContext, use, useMemo } from 'react';
import { useWorkbench } from '../state/workbench.ts';
import { useJobVersion } from './job-version.ts';
import { isOfLastRun } from './last-run.ts';
import { tasksOf, useTaskRun } from './tasks.ts';

const KEEP_UNUSED_MS = 60_000;

/** A job as it is at one time. Every answer about the job is cached under this. */
export interface JobKey {
  readonly job: string;
  readonly version: string;
  /** In a job with notes, the tasks that feature names stand for. */
  readonly tasks?: TaskSources;
  /** The file's tasks have not finished, and requests that rest on them wait. */
  readonly waitsForTasks?: boolean;
}

/** Inside it, requests may also name the tasks of an earlier text. */
export const EarlierTasks = createContext<TaskSources['earlier']>(undefined);

export function useJobKey(): JobKey | undefined {
  const job = useWorkbench((state) => state.job);
  const version = useJobVersion().data?.version;
  // While its define is broken, the question is of an earlier text than the settled one.
  const source = useWorkbench(
    ({ question, settled }) => tasksOf(question?.compilation ?? settled)?.source,
  );
  const earlier = use(EarlierTasks);
  const waitsForTasks = useTaskRun().state !== 'done';
  return useMemo(() => {
    if (job === undefined || version === undefined) return undefined;
    const tasks = source === undefined && !earlier ? undefined : { source: source ?? '', earlier };
    return { job, version, tasks, waitsForTasks };
  }, [job, version, source, earlier, waitsForTasks]);
}

function takes({ body }: Endpoint, field: string): boolean {
  return body !== undefined && 'shape' in body && Object.hasOwn(body.shape as object, field);
}

/** The request's body, or null for an endpoint that takes none. */
export type BodyOf<E extends Endpoint> = InputOf<E> extends { body: infer Body } ? Body : null;

/** Options for one request about a job. It waits while the key or the body is undefined. */
export function jobQuery<E extends Endpoint>(
  key: JobKey | undefined,
  endpoint: E,
  asked: BodyOf<E> | undefined,
): UseQueryOptions<OutputOf<E>> {
  const takesTasks = takes(endpoint, 'tasks');
  const body = asked && takesTasks ? { tasks: key?.tasks, ...asked } : asked;
  const input = ({ job, version }: JobKey): InputOf<E> => {
    const isRun = takes(endpoint, 'fromDatabase') && isOfLastRun(version);
    return {
      params: { job },
      body: isRun ? { ...(body as object), fromDatabase: true } : body,
    } as InputOf<E>;
  };
  // Such a request would keep the server's run alive after the user has stopped it.
  const waits = key?.waitsForTasks && (takesTasks || takes(endpoint, 'source'));
  return {
    queryKey: ['job', key?.job, key?.version, endpoint.path, body],
    queryFn:
      key && body !== undefined
        ? ({ signal }) => call(endpoint, input(key), { signal })
        : skipToken,
    ...(waits && { enabled: false }),
    staleTime: Infinity,
    gcTime: KEEP_UNUSED_MS,
  };
}

/** Asks about the open job. Until the answer comes, it gives the previous one about that job. */
export function useJobQuery<E extends Endpoint>(
  endpoint: E,
  body: BodyOf<E> | undefined,
): UseQueryResult<OutputOf<E>> {
  const key = useJobKey();
  const asking = key !== undefined && body !== undefined;
  const options: UseQueryOptions<unknown> = {
    ...(jobQuery(key, endpoint, body) as UseQueryOptions<unknown>),
    placeholderData: (last: unknown, query?: { queryKey: readonly unknown[] }) =>
      asking && query?.queryKey[1] === key.job ? last : undefined,
  };
  return useQuery(options) as UseQueryResult<OutputOf<E>>;
}
