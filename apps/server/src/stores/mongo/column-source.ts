/** Reads a few fields of a job's results as arrays, which costs far less than reading them as rows. */
import type { Pipeline } from '@nlpql/evaluator';
import { single } from '@nlpql/evaluator';
import { jobFilter, type JsonObject } from '@nlpql/evaluator/mongo';
import type { Document } from 'mongodb';
import type { ColumnSource, ColumnValues, TakeColumns } from '../store.ts';
import { fromBson } from './bson.ts';
import { arrayName, groupsPipeline, rowsPipeline, slicesPipeline } from './column-pipelines.ts';
import type { Connection } from './connection.ts';
import { wasRefused } from './errors.ts';
import type { WholeReads } from './job-view.ts';
import { type RawGroup, readRawGroup } from './raw-columns.ts';

/** Results in one query. MongoDB groups them in memory, and gives a query 100 MB for that. */
const PART_SIZE = 600_000;
const SAMPLE_SIZE = 1000;
const GROUPS_BATCH = 8;
const STREAM_BATCH = 5000;

export class MongoColumns implements ColumnSource {
  private readonly connection: Connection;
  private readonly reads: WholeReads;
  private readonly job: string;

  constructor(connection: Connection, reads: WholeReads, job: string) {
    this.connection = connection;
    this.reads = reads;
    this.job = job;
  }

  async estimate(limit: number, signal: AbortSignal): Promise<number> {
    const { connection } = this;
    const all = await connection.read(() => connection.results.estimatedDocumentCount());
    if (all <= Math.min(limit, 2 * PART_SIZE)) return all;
    const pipeline: Pipeline = [
      { $match: jobFilter(this.job) },
      { $limit: limit + 1 },
      { $count: 'results' },
    ];
    return (await this.reads.all(pipeline, { signal }))[0]?.results ?? 0;
  }

  /** MongoDB gives a query one core, so the features are shared out among two queries or more. */
  async readAll(
    fields: readonly string[],
    size: number,
    take: TakeColumns,
    signal: AbortSignal,
  ): Promise<void> {
    const parts = await this.shareOut(Math.max(2, Math.ceil(size / PART_SIZE)), signal);
    // The last takes whatever the others do not, and no two take the same list of features.
    const filters = parts.map((names, i): JsonObject => ({
      nlpql_feature: {
        ...(i < parts.length - 1 && { $in: names }),
        ...((i > 0 || parts.length === 1) && { $nin: parts.slice(0, i).flat() }),
      },
    }));
    const work = async (): Promise<void> => {
      for (let filter; (filter = filters.shift());) {
        const rest = await this.readAligned(
          { ...jobFilter(this.job), ...filter },
          fields,
          take,
          signal,
        );
        if (rest) await this.readAny(rest, fields, size / parts.length, take, signal);
      }
    };
    await Promise.all([work(), work()]);
  }

  readFeature(
    feature: string,
    fields: readonly string[],
    size: number,
    take: TakeColumns,
    signal: AbortSignal,
  ): Promise<void> {
    const $match = { ...jobFilter(this.job), nlpql_feature: { $in: [feature] } };
    return this.readAny($match, fields, size, take, signal);
  }

  /** Lists of features with about as many results each, judged from a sample of the collection. */
  private async shareOut(count: number, signal: AbortSignal): Promise<string[][]> {
    const pipeline: Pipeline = [
      { $sample: { size: SAMPLE_SIZE } },
      {
        $match: {
          ...jobFilter(this.job),
          nlpql_feature: { $type: 'string', $not: { $type: 'array' } },
        },
      },
      { $sortByCount: '$nlpql_feature' },
    ];
    const { connection } = this;
    const parts = Array.from({ length: count }, () => ({ names: [] as string[], results: 0 }));
    for (const { _id, count: results } of await connection.all(connection.results, pipeline, {
      signal,
    })) {
      const smallest = parts.reduce((a, b) => (b.results < a.results ? b : a));
      smallest.names.push(_id);
      smallest.results += results;
    }
    return parts.filter(({ results }, i) => i === 0 || results > 0).map(({ names }) => names);
  }

  /** Takes the features that come aligned. Gives back what matches the rest, if there is any. */
  private async readAligned(
    $match: JsonObject,
    fields: readonly string[],
    take: TakeColumns,
    signal: AbortSignal,
  ): Promise<JsonObject | undefined> {
    const taken = new Set<string>();
    let tookAll = true;
    const ran = await this.eachGroup(
      slicesPipeline($match, fields),
      fields,
      signal,
      async (id, columns) => {
        const { feature, isAligned, rows } = id;
        if (typeof feature !== 'string' || !isAligned) return void (tookAll = false);
        taken.add(feature);
        const absent = { length: rows, at: (): null => null };
        await take({ feature, columns: columns.map((each) => (each.length > 0 ? each : absent)) });
      },
    );
    const done = { nlpql_feature: { $in: [...taken], $not: { $type: 'array' } } };
    return ran && tookAll ? undefined : { ...$match, $nor: [done] };
  }

  private async readAny(
    $match: JsonObject,
    fields: readonly string[],
    size: number,
    take: TakeColumns,
    signal: AbortSignal,
  ): Promise<void> {
    const give = (feature: unknown, columns: ColumnValues[]): Promise<void> => {
      const name = single(feature);
      return take({ feature: typeof name === 'string' ? name : undefined, columns });
    };
    const grouped = groupsPipeline($match, fields, size);
    if (await this.eachGroup(grouped, fields, signal, (id, columns) => give(id.feature, columns)))
      return;
    const options = { signal, continues: true, unsorted: true, batchSize: STREAM_BATCH };
    for await (const batch of this.reads.batches(rowsPipeline($match, fields), options)) {
      for (const [feature, rows] of byFeature(batch))
        await give(
          feature,
          fields.map((_, i) => rows.map(({ row }) => fromBson(row[i]))),
        );
    }
  }

  /** False, with nothing visited, if the groups are too large for MongoDB's memory or for a document. */
  private async eachGroup(
    pipeline: Pipeline,
    fields: readonly string[],
    signal: AbortSignal,
    visit: (id: Document, columns: ColumnValues[]) => Promise<void>,
  ): Promise<boolean> {
    let hasVisited = false;
    try {
      const options = {
        signal,
        continues: true,
        inMemory: true,
        batchSize: GROUPS_BATCH,
        parse: readRawGroup,
      };
      for await (const batch of this.reads.batches<RawGroup>(pipeline, options)) {
        hasVisited = true;
        for (const { id, columns } of batch) {
          await visit(
            id,
            fields.map((_, i) => columns.get(arrayName(i)) ?? []),
          );
        }
      }
      return true;
    } catch (error) {
      if (hasVisited || !wasRefused(error)) throw error;
      return false;
    }
  }
}

function byFeature(rows: readonly Document[]): Map<unknown, Document[]> {
  const groups = new Map<unknown, Document[]>();
  for (const row of rows) {
    const feature = single(row.feature);
    if (!groups.get(feature)?.push(row)) groups.set(feature, [row]);
  }
  return groups;
}
