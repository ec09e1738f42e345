/** Reads a few fields of a job's results. MongoDB finds the next rows while these are taken. */
import type { Pipeline } from '@nlpql/evaluator';
import { fieldPath, jobFilter, type JsonObject } from '@nlpql/evaluator/mongo';
import type { ColumnSource, TakeColumns } from '../store.ts';
import type { Connection } from './connection.ts';
import type { ReadOptions, WholeReads } from './job-view.ts';
import type { RawBatch } from './raw-batches.ts';
import { readColumns } from './raw-columns.ts';

const FEATURE_FIELD = 'nlpql_feature';
/** The job in a collection of up to this many results is not worth counting first. */
const SMALL_COLLECTION = 1_200_000;
/** Other requests are served between one batch and the next. */
const BATCH_ROWS = 20_000;
const SAMPLE_SIZE = 500;
/** An index gives results out of their stored order. From this share of the collection, a scan is quicker. */
const SCANNED_SHARE = 0.2;

/** A `$project` of the fields, and what it calls each. To rename them nearly doubles MongoDB's time. */
function projectionOf(fields: readonly string[]): { $project: JsonObject; names: string[] } {
  const keepsNames = fields.every((field) => !field.startsWith('$') && !field.includes('.'));
  const entries = fields.map((field, i) =>
    keepsNames ? ([field, 1] as const) : ([`f${i}`, fieldPath(field)] as const),
  );
  return {
    $project: { _id: 0, ...Object.fromEntries(entries) },
    names: entries.map(([name]) => name),
  };
}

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
    if (all <= Math.min(limit, SMALL_COLLECTION)) return all;
    const pipeline: Pipeline = [
      { $match: jobFilter(this.job) },
      { $limit: limit + 1 },
      { $count: 'results' },
    ];
    return (await this.reads.all(pipeline, { signal }))[0]?.results ?? 0;
  }

  async read(
    feature: string | undefined,
    fields: readonly string[],
    take: TakeColumns,
    signal: AbortSignal,
  ): Promise<void> {
    const own = feature !== undefined && { [FEATURE_FIELD]: { $in: [feature] } };
    const { $project, names } = projectionOf([FEATURE_FIELD, ...fields]);
    const [featureName = '', ...fieldNames] = names;
    const $match = { ...jobFilter(this.job), ...own };
    const pipeline: Pipeline = [{ $match }, { $project }];
    const options: ReadOptions = {
      signal,
      continues: true,
      unsorted: true,
      unsplit: true,
      batchSize: BATCH_ROWS,
      scans: (await this.shareOf($match, signal)) >= SCANNED_SHARE,
    };
    for await (const batches of this.reads.batches<RawBatch>(pipeline, options)) {
      for (const { rows } of batches)
        for (const batch of readColumns(rows, featureName, fieldNames)) await take(batch);
    }
  }

  /** How much of the collection matches, judged from a sample. */
  private async shareOf($match: JsonObject, signal: AbortSignal): Promise<number> {
    const { connection } = this;
    const pipeline: Pipeline = [
      { $sample: { size: SAMPLE_SIZE } },
      { $match },
      { $count: 'results' },
    ];
    const [row] = await connection.all(connection.results, pipeline, { signal });
    return (row?.results ?? 0) / SAMPLE_SIZE;
  }
}
