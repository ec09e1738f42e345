import { useEffect, useSyncExternalStore } from 'react';
import type { ReactNode } from 'react';
import { Notice } from '../components/states.tsx';
import { isOutage } from '../components/errors.ts';
import { queryClient } from '../data/client.ts';
import styles from './app.module.css';

const cache = queryClient.getQueryCache();

// The cache also notifies during a render, when React forbids asking for another.
const subscribe = (changed: () => void): (() => void) =>
  cache.subscribe(() => queueMicrotask(changed));

function outageMessage(): string | undefined {
  const failed = cache.getAll().find((query) => isOutage(query.state.error) && query.isActive());
  return failed?.state.error?.message;
}

/** Says that the server or its database is away, for as long as any request on screen finds so. */
export function Outage(): ReactNode {
  const message = useSyncExternalStore(subscribe, outageMessage);
  const away = message !== undefined;
  useEffect(() => {
    if (!away) return undefined;
    // It may come back with other jobs or settings.
    return () => {
      void queryClient.invalidateQueries({ queryKey: ['jobs'] });
      void queryClient.invalidateQueries({ queryKey: ['server'] });
    };
  }, [away]);
  if (!away) return null;
  return (
    <div className={styles.outage}>
      <Notice tone="danger">{message} This page keeps trying by itself.</Notice>
    </div>
  );
}
