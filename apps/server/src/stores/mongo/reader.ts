import { single } from '@nlpql/evaluator';
import type {
  Context,
  GroupQuery,
  Leaf,
  Pipeline,
  StoredResult,
  TallyTable,
  Target,
  Slice,
} from '@nlpql/evaluator';
import * as pipelines from '@nlpql/evaluator/mongo';
import type { Document } from 'mongodb';
import { SharedCache } from '../../shared-cache.ts';
import type {
  Cohort,
  CountsRequest,
  EvidenceRequest,
  FeatureCounts,
  GroupResults,
  JobReader,
  JobSize,
} from '../store.ts';
import { fromBson } from './bson.ts';
import { MongoColumns } from './column-source.ts';
import type { Connection } from './connection.ts';
import { wasRefused } from './errors.ts';
import { readEvidence, RESULTS_BATCH } from './evidence.ts';
import type { ReadOptions, WholeReads } from './job-view.ts';
import { resultParser } from './raw-rows.ts';

/** Past the first ids, a cohort is fetched in stretches of this many, of which a few are kept. */
const STRETCH = 100_000;
/** A sample is read while the page waits for its first count, which must not queue behind a large batch. */
const SAMPLE_BATCH = 200;
/** A value and its count are far smaller than a result. */
const VALUES_BATCH = 2000;
const CONTINUES = { continues: true };

type Counts = readonly { label?: unknown; results: number }[];
type Total = readonly { groups: number }[];

function countsByLeaf(counts: Counts, read: (label: unknown) => number[]): Map<number, number> {
  const sums = new Map<number, number>();
  for (const { label, results } of counts) {
    for (const leaf of read(label)) sums.set(leaf, (sums.get(leaf) ?? 0) + results);
  }
  return sums;
}

export class MongoJob implements JobReader {
  readonly id: string;
  readonly version: string;
  readonly columnSource: MongoColumns;
  private readonly connection: Connection;
  private readonly reads: WholeReads;

  constructor(connection: Connection, reads: WholeReads, id: string, version: string) {
    this.connection = connection;
    this.reads = reads;
    this.id = id;
    this.version = version;
    this.columnSource = new MongoColumns(connection, reads, id);
  }

  async features(signal?: AbortSignal): Promise<Map<string, number>> {
    const features = new Map<string, number>();
    // There are few groups, and a debug build such as conda-forge's spills them whenever it may.
    const rows = await this.reads.all<{ _id: unknown; results: number }>(
      pipelines.featuresPipeline(this.id),
      { signal, inMemory: true },
    );
    for (const { _id, results } of rows) {
      const name = single(_id);
      if (typeof name === 'string') features.set(name, (features.get(name) ?? 0) + results);
    }
    return features;
  }

  async size(context: Context, signal?: AbortSignal): Promise<JobSize> {
    type Row = { features: (FeatureCounts & { _id: unknown })[]; total: Total };
    const [row] = await this.all<Row>(pipelines.jobSizePipeline(this.target(context)), signal);
    const named = row?.features.flatMap(({ _id, ...counts }) =>
      typeof _id === 'string' ? [[_id, counts] as const] : [],
    );
    return { groups: row?.total[0]?.groups ?? 0, features: new Map(named) };
  }

  async quickGroupCount(context: Context, signal?: AbortSignal): Promise<number | undefined> {
    type Row = { _id: string; ids: number; least: unknown };
    const pipeline = pipelines.storedIdsPipeline(this.target(context));
    const [only, ...others] = await this.connection
      .inBackground(() => this.reads.all<Row>(pipeline, { signal, inMemory: true }))
      .catch((error: unknown) => {
        if (wasRefused(error)) return [];
        throw error;
      });
    // Among other types, or a mix of them, two values can be one id and a value can be none.
    const isPlain = only?._id === 'int' || (only?._id === 'string' && only.least !== '');
    return isPlain && others.length === 0 ? only.ids : undefined;
  }

  async cohort(
    context: Context,
    query: GroupQuery,
    signal?: AbortSignal,
    hint?: { readonly everyId: boolean },
  ): Promise<Cohort> {
    const target = this.target(context);
    const stretches = new SharedCache(3);
    const fetch = async (offset: number, shared?: AbortSignal): Promise<string[]> => {
      const pipeline = pipelines.cohortSlicePipeline(target, query, { offset, limit: STRETCH });
      const options = { signal: shared, parse: resultParser(this.connection, 0), ...CONTINUES };
      return (await this.reads.all<{ _id: string }>(pipeline, options)).map(({ _id }) => _id);
    };
    let first = hint?.everyId ? await fetch(0, signal) : undefined;
    let total = first?.length ?? STRETCH;
    if (total === STRETCH) {
      type Row = { total: Total; first: { _id: string }[] };
      const [row] = await this.all<Row>(pipelines.cohortPipeline(target, query), signal);
      total = row?.total[0]?.groups ?? 0;
      first ??= row?.first.map(({ _id }) => _id);
    }
    const ids = async ({ offset, limit }: Slice, waiter?: AbortSignal): Promise<string[]> => {
      const end = Math.min(offset + limit, total);
      if (end <= (first?.length ?? 0) || offset >= end) return first?.slice(offset, end) ?? [];
      const parts: string[][] = [];
      for (let from = offset - (offset % STRETCH); from < end; from += STRETCH) {
        const stretch = await stretches.get(String(from), (shared) => fetch(from, shared), {
          signal: waiter,
        });
        parts.push(stretch.slice(Math.max(0, offset - from), end - from));
      }
      return parts.flat();
    };
    return { total, ids };
  }

  async tallies(
    context: Context,
    leaves: readonly Leaf[],
    signal?: AbortSignal,
  ): Promise<TallyTable> {
    const keys = leaves.map(({ key }) => key);
    if (leaves.length === 0) return { leaves: keys, leafSets: [], tallies: [] };
    const read = pipelines.labelReader(leaves);
    const rows = await this.all<{ _id: Counts; groups: number }>(
      pipelines.talliesPipeline(this.target(context), leaves),
      signal,
    );
    const leafSets: number[][] = [];
    const known = new Map<string | undefined, number>();
    const leafSetOf = ({ label }: Counts[number]): number => {
      const key = JSON.stringify(label);
      if (!known.has(key)) known.set(key, leafSets.push(read(label)) - 1);
      return known.get(key) ?? 0;
    };
    const tallies = rows
      .map(({ _id, groups }) => ({
        leafSets: _id.map(leafSetOf),
        counts: _id.map(({ results }) => results),
        groups,
      }))
      .filter((tally) => tally.leafSets.some((leafSet) => leafSets[leafSet]?.length));
    return { leaves: keys, leafSets, tallies };
  }

  async counts(
    { context, leaves, groups }: CountsRequest,
    signal?: AbortSignal,
  ): Promise<Map<string, number[]>> {
    const counts = new Map<string, number[]>();
    if (leaves.length === 0 || groups.length === 0) return counts;
    const read = pipelines.labelReader(leaves);
    const pipeline = pipelines.groupCountsPipeline(this.target(context), leaves, groups);
    for (const row of await this.all<{ _id: string; counts: Counts }>(pipeline, signal)) {
      const sums = countsByLeaf(row.counts, read);
      if (sums.size > 0)
        counts.set(
          row._id,
          leaves.map((_, leaf) => sums.get(leaf) ?? 0),
        );
    }
    return counts;
  }

  evidence(request: EvidenceRequest, signal?: AbortSignal): AsyncGenerator<GroupResults> {
    const { connection, reads, id: job } = this;
    return readEvidence({ connection, reads, job }, request, signal);
  }

  async *values(
    feature: string,
    field: string,
    signal?: AbortSignal,
  ): AsyncGenerator<[unknown, number]> {
    type Row = { _id: { value?: unknown; type: string }; results: number };
    for await (const batch of this.batches<Row>(
      pipelines.valuesPipeline(this.id, feature, field),
      signal,
      { batchSize: VALUES_BATCH },
    )) {
      for (const { _id, results } of batch)
        yield [_id.type === 'missing' ? undefined : fromBson(_id.value), results];
    }
  }

  async *sample(
    features: readonly string[],
    limit: number,
    signal?: AbortSignal,
  ): AsyncGenerator<StoredResult> {
    for await (const batch of this.batches(
      pipelines.samplePipeline(this.id, features, limit),
      signal,
      { batchSize: SAMPLE_BATCH, parse: resultParser(this.connection, 0) },
    )) {
      yield* batch;
    }
  }

  async *scan(feature: string, signal?: AbortSignal): AsyncGenerator<StoredResult> {
    for await (const batch of this.batches(pipelines.scanPipeline(this.id, feature), signal, {
      ...CONTINUES,
      parse: resultParser(this.connection, 1),
    })) {
      for (const { result } of batch) yield result;
    }
  }

  private target(context: Context): Target {
    return { job: this.id, context };
  }

  private all<Row extends Document>(pipeline: Pipeline, signal?: AbortSignal): Promise<Row[]> {
    return this.reads.all<Row>(pipeline, { signal });
  }

  private batches<Row extends Document>(
    pipeline: Pipeline,
    signal?: AbortSignal,
    options?: ReadOptions,
  ): AsyncGenerator<Row[]> {
    return this.reads.batches<Row>(pipeline, { signal, batchSize: RESULTS_BATCH, ...options });
  }
}
