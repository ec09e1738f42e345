import type { Context, Leaf, TallyTable } from '@nlpql/evaluator';
import { ColumnCopy, type CopyLimits } from '../stores/copy/column-copy.ts';
import type { ColumnSource, JobSize } from '../stores/store.ts';
import type { CachedJob, Counter } from './cached-job.ts';

/** The last binary digit of a power depends on the runtime, so those are left to the database. */
const hasPower = ({ key }: Leaf): boolean => key.includes('^');

/**
 * Counts one state of a job from a copy of its columns, and from the database when there is no
 * copy: before it is started, beyond the budget, or after any failure to make it.
 */
export class LiveCounter implements Counter {
  private readonly job: CachedJob;
  private readonly source: ColumnSource;
  private readonly limits: CopyLimits;
  private readonly fromCopy = new WeakSet<TallyTable>();
  private stop = new AbortController();
  private loading: Promise<ColumnCopy | undefined> | undefined;
  private copy: ColumnCopy | undefined;

  constructor(job: CachedJob, source: ColumnSource, limits: CopyLimits) {
    this.job = job;
    this.source = source;
    this.limits = limits;
  }

  get bytes(): number {
    return this.copy?.bytes ?? 0;
  }

  async features(signal?: AbortSignal): Promise<Map<string, number>> {
    return (await this.loading)?.features() ?? this.job.features(signal);
  }

  /** It takes a pass over the whole job either way, and the copy's is the quicker. */
  async size(context: Context, signal?: AbortSignal): Promise<JobSize> {
    return (await this.load())?.size(context) ?? this.job.size(context, signal);
  }

  async tallies(
    context: Context,
    leaves: readonly Leaf[],
    signal?: AbortSignal,
  ): Promise<TallyTable> {
    const copy = leaves.some(hasPower) ? undefined : await this.loading;
    const copied = await copy?.tallies(context, leaves).catch(() => undefined);
    if (copied) {
      this.fromCopy.add(copied);
      return copied;
    }
    const table = await this.job.tallies(context, leaves, signal);
    void this.load();
    return table;
  }

  isFromCopy(table: TallyTable): boolean {
    return this.fromCopy.has(table);
  }

  /** Frees the copy. With `forGood`, no other is made. */
  discard({ forGood = false } = {}): void {
    this.stop.abort();
    this.stop = new AbortController();
    this.copy = undefined;
    this.loading = forGood ? Promise.resolve(undefined) : undefined;
  }

  private load(): Promise<ColumnCopy | undefined> {
    if (this.loading) return this.loading;
    const { signal } = this.stop;
    this.copy = new ColumnCopy(this.source, this.limits, signal);
    return (this.loading = this.copy.load().catch(() => {
      if (!signal.aborted) this.discard({ forGood: true });
      return undefined;
    }));
  }
}
