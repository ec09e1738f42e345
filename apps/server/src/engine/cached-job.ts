import { createHash } from 'node:crypto';
import { compareText, distinctLeaves, formulaKeys } from '@nlpql/evaluator';
import type { Context, GroupQuery, Leaf, TallyTable } from '@nlpql/evaluator';
import type { JobSize, Cohort, JobReader } from '../stores/store.ts';
import type { GetOptions, SharedCache } from '../shared-cache.ts';
import { LRUCache } from 'lru-cache';

const RECENT_TABLES = 32;
const RECENT_VIEWS = 6;

/** What answers a job's counts: its reader, or a copy of its columns. */
export interface Counter extends Pick<JobReader, 'features' | 'size' | 'tallies'> {
  isFromCopy?(table: TallyTable): boolean;
}

interface Grouping {
  readonly groups: number;
  /** By feature, the results that join no group. */
  readonly ungrouped: ReadonlyMap<string, number>;
}

/** One state of a job, with its answers remembered. */
export class CachedJob {
  readonly reader: JobReader;
  /** Changes with the job's results, and when the job is refreshed. */
  readonly version: string;
  /** The job as it is stored: itself, unless it is a `view`. */
  readonly base: CachedJob;
  private readonly cache: SharedCache;
  private counter: Counter;
  private readonly views = new LRUCache<string, CachedJob>({ max: RECENT_VIEWS });
  private tables: {
    readonly context: Context;
    readonly keys: ReadonlySet<string>;
    readonly leaves: readonly Leaf[];
  }[] = [];

  constructor(reader: JobReader, version: string, cache: SharedCache, base?: CachedJob) {
    this.reader = reader;
    this.version = version;
    this.cache = cache;
    this.base = base ?? this;
    this.counter = reader;
  }

  /** The same state of the job, through a reader that also has the results of a file's tasks. */
  view(reader: JobReader): CachedJob {
    const { base, cache } = this;
    const view =
      base.views.get(reader.version) ??
      new CachedJob(reader, base.version + reader.version, cache, base);
    base.views.set(reader.version, view);
    return view;
  }

  /** The same state of the job, with its own remembered answers and another source of counts. */
  countedBy(counter: Counter): CachedJob {
    const job = new CachedJob(this.reader, `${this.version} live`, this.cache);
    job.counter = counter;
    return job;
  }

  /** What gave the counts of these leaves, where that can be a copy. */
  async answeredBy(
    context: Context,
    leaves: readonly Leaf[],
    signal?: AbortSignal,
  ): Promise<'database' | 'copy' | undefined> {
    if (!this.reader.columnSource) return undefined;
    const { counter } = this;
    return counter.isFromCopy?.(await this.tallies(context, leaves, signal)) ? 'copy' : 'database';
  }

  /** `question` is plain data that names the answer. Sizes are rough bytes. */
  remember<Value>(
    question: unknown,
    compute: (signal: AbortSignal) => Promise<Value>,
    options: GetOptions<Value>,
  ): Promise<Value> {
    return this.cache.get(this.keyOf(question), compute, { sizeOf: () => 50_000, ...options });
  }

  features(signal?: AbortSignal): Promise<Map<string, number>> {
    return this.remember('features', (shared) => this.counter.features(shared), { signal });
  }

  size(context: Context, signal?: AbortSignal): Promise<JobSize> {
    return this.remember(['size', context], (shared) => this.counter.size(context, shared), {
      signal,
    });
  }

  /** The part of `size` that a run reports, which a database can often tell in a third of the time. */
  grouping(context: Context, signal?: AbortSignal): Promise<Grouping> {
    const ask = async (shared: AbortSignal): Promise<Grouping> => {
      const quick = await this.reader.quickGroupCount?.(context, shared);
      if (quick !== undefined) return { groups: quick, ungrouped: new Map() };
      const { groups, features } = await this.size(context, shared);
      const ungrouped = [...features].map(([name, each]) => [name, each.ungrouped] as const);
      return { groups, ungrouped: new Map(ungrouped) };
    };
    return this.remember(['grouping', context], ask, { signal });
  }

  cohort(context: Context, query: GroupQuery, signal?: AbortSignal): Promise<Cohort> {
    const { where, among, search = '', sort = 'id' } = query;
    const question = ['cohort', context, formulaKeys(where), among, search, sort];
    const sizeOf = ({ total }: Cohort): number => 50_000 + Math.min(total, 300_000) * 32;
    return this.remember(question, (shared) => this.reader.cohort(context, query, shared), {
      signal,
      sizeOf,
    });
  }

  /** A table that covers these leaves. One that covers more will do, and saves a pass over the job. */
  tallies(context: Context, wanted: readonly Leaf[], signal?: AbortSignal): Promise<TallyTable> {
    const questionOf = (keys: ReadonlySet<string>): unknown => ['tallies', context, [...keys]];
    let table = this.tables.find(
      (each) =>
        each.context === context &&
        wanted.every(({ key }) => each.keys.has(key)) &&
        this.cache.has(this.keyOf(questionOf(each.keys))),
    );
    if (!table) {
      const leaves = distinctLeaves(wanted).sort((a, b) => compareText(a.key, b.key));
      table = { context, leaves, keys: new Set(leaves.map(({ key }) => key)) };
      this.tables = [table, ...this.tables].slice(0, RECENT_TABLES);
    }
    const { leaves, keys } = table;
    const compute = (shared: AbortSignal): Promise<TallyTable> =>
      this.counter.tallies(context, leaves, shared);
    const sizeOf = ({ leafSets, tallies }: TallyTable): number =>
      leafSets.reduce((sum, leafSet) => sum + 50 + 8 * leafSet.length, 10_000) +
      tallies.reduce((sum, each) => sum + 150 + 16 * each.leafSets.length, 0);
    return this.remember(questionOf(keys), compute, { signal, sizeOf });
  }

  private keyOf(question: unknown): string {
    return createHash('sha256')
      .update(JSON.stringify([this.reader.id, this.version, question]))
      .digest('base64');
  }
}
