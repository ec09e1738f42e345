import type { Endpoint } from '@nlpql/api';
import { queryClient } from './client.ts';

/** Resolves once the endpoint has answered, about `job` if one is given, or after `patienceMs`. */
export function firstAnswer({ path }: Endpoint, patienceMs: number, job?: string): Promise<void> {
  const cache = queryClient.getQueryCache();
  const hasCome = (): boolean =>
    cache
      .findAll({ queryKey: job === undefined ? ['job'] : ['job', job] })
      .some(({ queryKey, state }) => queryKey.includes(path) && state.data !== undefined);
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
