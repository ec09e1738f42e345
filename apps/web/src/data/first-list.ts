import { listGroups } from '@nlpql/api';
import { queryClient } from './client.ts';

/** Resolves once a list of patients or documents has come, or after `patienceMs` without one. */
export function firstList(patienceMs: number): Promise<void> {
  const cache = queryClient.getQueryCache();
  const hasCome = (): boolean =>
    cache
      .getAll()
      .some(
        ({ queryKey, state }) => queryKey.includes(listGroups.path) && state.data !== undefined,
      );
  if (hasCome()) return Promise.resolve();
  return new Promise((resolve) => {
    const timer = setTimeout(finish, patienceMs);
    const unsubscribe = cache.subscribe(() => {
      if (hasCome()) finish();
    });
    function finish(): void {
      clearTimeout(timer);
      unsubscribe();
      resolve();
    }
  });
}
