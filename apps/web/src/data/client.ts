import { QueryClient } from '@tanstack/react-query';
import { isOutage } from '../components/errors.ts';

const RECOVERY_INTERVAL_MS = 2000;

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
