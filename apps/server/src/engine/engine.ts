import { LRUCache } from 'lru-cache';
import type { Store } from '../stores/store.ts';
import { CachedJob } from './cached-job.ts';
import { SharedCache } from '../shared-cache.ts';

const CACHE_BYTES = 256 * 1024 ** 2;

/** Opens a store's jobs behind one cache. Answers are keyed by version, so none outlives its data. */
export class Engine {
  readonly store: Store;
  private readonly cache = new SharedCache(CACHE_BYTES);
  private readonly jobs = new LRUCache<string, CachedJob>({ max: 4 });
  private readonly refreshes = new Map<string, number>();

  constructor(store: Store) {
    this.store = store;
  }

  async job(id: string): Promise<CachedJob> {
    const reader = await this.store.open(id);
    const version = `${reader.version}.${this.refreshes.get(id) ?? 0}`;
    const known = this.jobs.get(id);
    const job = known?.version === version ? known : new CachedJob(reader, version, this.cache);
    this.jobs.set(id, job);
    return job;
  }

  /** The job with nothing remembered about it. */
  async refresh(id: string): Promise<CachedJob> {
    await this.store.open(id);
    this.refreshes.set(id, (this.refreshes.get(id) ?? 0) + 1);
    return this.job(id);
  }
}
