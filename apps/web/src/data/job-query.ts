import { call, getJobVersion } from '@nlpql/api';
import type { Endpoint, InputOf, OutputOf } from '@nlpql/api';
import { skipToken, useQuery } from '@tanstack/react-query';
import type { UseQueryOptions, UseQueryResult } from '@tanstack/react-query';
import { useMemo } from 'react';
import { useWorkbench } from '../state/workbench.ts';

const POLL_INTERVAL_MS = 4000;
const KEEP_UNUSED_MS = 60_000;

/** A job as it is at one time. Every answer about the job is cached under this. */
export interface JobKey {
  readonly job: string;
  readonly version: string;
}

/** Only one caller should `poll`: each has a timer of its own. */
export function useJobVersion({ poll = false } = {}): UseQueryResult<{ version: string }> {
  const job = useWorkbench((state) => state.job);
  return useQuery({
    queryKey: ['job-version', job],
    queryFn:
      job === undefined
        ? skipToken
        : ({ signal }) => call(getJobVersion, { params: { job } }, { signal }),
    staleTime: poll ? 0 : Infinity,
    refetchInterval: poll && POLL_INTERVAL_MS,
  });
}

export function useJobKey(): JobKey | undefined {
  const job = useWorkbench((state) => state.job);
  const version = useJobVersion().data?.version;
  return useMemo(
    () => (job === undefined || version === undefined ? undefined : { job, version }),
    [job, version],
  );
}

/** The request's body, or null for an endpoint that takes none. */
export type BodyOf<E extends Endpoint> = InputOf<E> extends { body: infer Body } ? Body : null;

/** Options for one request about a job. It waits while the key or the body is undefined. */
export function jobQuery<E extends Endpoint>(
  key: JobKey | undefined,
  endpoint: E,
  body: BodyOf<E> | undefined,
): UseQueryOptions<OutputOf<E>> {
  const input = { params: { job: key?.job }, body } as InputOf<E>;
  return {
    queryKey: ['job', key?.job, key?.version, endpoint.path, body],
    queryFn:
      key && body !== undefined ? ({ signal }) => call(endpoint, input, { signal }) : skipToken,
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
