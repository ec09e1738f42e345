import { call, getCounts, getField, getJob, getServer, listJobs } from '@nlpql/api';
import type { JobOverview, OutputOf } from '@nlpql/api';
import { useQuery } from '@tanstack/react-query';
import type { UseQueryResult } from '@tanstack/react-query';
import { useWorkbench } from '../state/workbench.ts';
import { isOutage } from '../components/errors.ts';
import { jobQuery, useJobKey, useJobQuery } from './job-query.ts';

const WAIT_INTERVAL_MS = 3000;

export function useServer(): UseQueryResult<OutputOf<typeof getServer>> {
  return useQuery({
    queryKey: ['server'],
    queryFn: ({ signal }) => call(getServer, {}, { signal }),
    staleTime: 60_000,
  });
}

export function useJobs(): UseQueryResult<OutputOf<typeof listJobs>> {
  return useQuery({
    queryKey: ['jobs'],
    queryFn: ({ signal }) => call(listJobs, {}, { signal }),
    staleTime: 30_000,
    // With no job to show, the page waits for the first.
    refetchInterval: ({ state }) =>
      (isOutage(state.error) || state.data?.jobs.length === 0) && WAIT_INTERVAL_MS,
  });
}

export function useOverview(): UseQueryResult<JobOverview> {
  return useJobQuery(getJob, null);
}

/** The groups and rows of every define in the settled file. */
export function useCounts(): UseQueryResult<OutputOf<typeof getCounts>> {
  const settled = useWorkbench((state) => state.settled);
  const runs = settled.catalog !== undefined && settled.defines.some(({ clause }) => clause);
  return useJobQuery(getCounts, runs ? { source: settled.file.source } : undefined);
}

/** One field's profile and distribution, from every result of its feature. */
export function useField(
  feature: string,
  field: string,
): UseQueryResult<OutputOf<typeof getField>> {
  return useQuery(jobQuery(useJobKey(), getField, { feature, field }));
}
