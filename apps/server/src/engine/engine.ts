import { LRUCache } from 'lru-cache';
import type { Store } from '../stores/store.ts';
import { CachedJob } from './cached-job.ts';
import { type CopySettings, LiveJobs } from './live-jobs.ts';
import { SharedCache } from '../shared-cache.ts';

const CACHE_BYTES = 256 * 1024 ** 2;

/** Opens a store's jobs behind one cache. Answers are keyed by version, so none outlives its data. */
export class Engine {
  readonly store: Store;
  private readonly cache = new SharedCache(CACHE_BYTES);
  private readonly jobs = new LRUCache<string, CachedJob>({ max: 4 });
  private readonly refreshes = new Map<string, number>();
  private readonly liveJobs: LiveJobs | undefined;

  /** Without `copies`, every count is the store's own. */
  constructor(store: Store, copies?: CopySettings) {
    this.store = store;
    this.liveJobs = copies && copies.bytes > 0 ? new LiveJobs(copies) : undefined;
  }

  async job(id: string): Promise<CachedJob> {
    const reader = await this.store.open(id);
    const version = `${reader.version}.${this.refreshes.get(id) ?? 0}`;
    const known = this.jobs.get(id);
    const job = known?.version === version ? known : new CachedJob(reader, version, this.cache);
    this.jobs.set(id, job);
    return job;
  }

  /** The job for counts that follow typing, which may come from a copy of its columns in memory. */
  async liveJob(id: string): Promise<CachedJob> {
    const job = await this.job(id);
    return this.liveJobs?.of(job) ?? job;
  }

  /** The job with nothing remembered about it. */
  async refresh(id: string): Promise<CachedJob> {
    await this.store.open(id);
    this.refreshes.set(id, (this.refreshes.get(id) ?? 0) + 1);
    return this.job(id);
  }
}
