import { call, getJobVersion } from '@nlpql/api';
import { skipToken, useQuery } from '@tanstack/react-query';
import type { UseQueryResult } from '@tanstack/react-query';
import { useWorkbench } from '../state/workbench.ts';

const POLL_INTERVAL_MS = 4000;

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
