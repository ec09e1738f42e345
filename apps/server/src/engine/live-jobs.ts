import { LRUCache } from 'lru-cache';
import type { CachedJob } from './cached-job.ts';
import { LiveCounter } from './live-counter.ts';

export const DEFAULT_COPY_MEGABYTES = 512;

export interface CopySettings {
  /** For all jobs together. */
  readonly bytes: number;
  readonly seconds: number;
}

interface LiveJob {
  readonly of: CachedJob;
  readonly job: CachedJob;
  readonly counter: LiveCounter;
}

/** The jobs whose counts may come from a copy. Each copy belongs to one version of its job. */
export class LiveJobs {
  private readonly settings: CopySettings;
  private readonly jobs = new LRUCache<string, LiveJob>({
    max: 4,
    dispose: ({ counter }) => counter.discard({ forGood: true }),
  });

  constructor(settings: CopySettings) {
    this.settings = settings;
  }

  /** The job itself, if its store holds it in memory already. */
  of(job: CachedJob): CachedJob {
    const { id, columnSource } = job.reader;
    if (!columnSource) return job;
    const known = this.jobs.get(id);
    if (known?.of.version === job.version) return known.job;
    const counter = new LiveCounter(job, columnSource, {
      ...this.settings,
      onGrowth: () => this.makeRoom(),
    });
    const live = { of: job, job: job.countedBy(counter), counter };
    this.jobs.set(id, live);
    return live.job;
  }

  /** Frees the copies that were used longest ago. */
  private makeRoom(): void {
    let bytes = 0;
    for (const { counter } of this.jobs.values()) {
      if (bytes + counter.bytes > this.settings.bytes) counter.discard();
      bytes += counter.bytes;
    }
  }
}
