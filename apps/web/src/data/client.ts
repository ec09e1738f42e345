import { ApiError } from '@nlpql/api';
import { QueryClient } from '@tanstack/react-query';

const RECOVERY_INTERVAL_MS = 2000;

/** The server or its database is away, or the sign-in has lapsed: the request may succeed later. */
export function isOutage(error: unknown): boolean {
  return (
    error instanceof ApiError && ['unreachable', 'unavailable', 'unauthorized'].includes(error.kind)
  );
}

export const queryClient = new QueryClient({
  defaultOptions: {
    queries: {
      // The server is often on this machine, where being offline is no obstacle.
      networkMode: 'always',
      retry: false,
      refetchInterval: ({ state }) => isOutage(state.error) && RECOVERY_INTERVAL_MS,
    },
    mutations: { networkMode: 'always' },
  },
});
