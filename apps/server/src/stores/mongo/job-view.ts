import type { Pipeline } from '@nlpql/evaluator';
import { jobFilter } from '@nlpql/evaluator/mongo';
import type { JsonObject } from '@nlpql/evaluator/mongo';
import type { Collection, Document } from 'mongodb';
import { jobChanged, noSuchJob } from '../jobs.ts';
import type { Connection, QueryOptions } from './connection.ts';
import { markedWith, replacedBy } from './filters.ts';
import { type JobRecord, tokenOf } from './job-record.ts';
import type { Registry } from './registry.ts';

const ATTEMPTS = 8;

/** Where a job's rows are to be read, and which of them do not count. */
interface View {
  readonly collection: Collection;
  readonly hidden?: Document;
}

export function viewOf({ db, results }: Connection, { _id, pending }: JobRecord): View {
  switch (pending?.kind) {
    case undefined:
      return { collection: results };
    case 'insert':
      return { collection: results, hidden: markedWith(pending.change) };
    case 'sweep':
      return { collection: results, hidden: replacedBy(pending.change, pending.features) };
    case 'swap':
      return { collection: db.collection(pending.backup) };
    case 'delete':
      throw noSuchJob(_id);
  }
}

/** A pipeline that starts with a `$match`, over only the rows that count. */
export function within({ hidden }: View, pipeline: Pipeline): Pipeline {
  return hidden ? pipeline.toSpliced(1, 0, { $match: { $nor: [hidden as JsonObject] } }) : pipeline;
}

export async function hasRows(connection: Connection, record: JobRecord): Promise<boolean> {
  if (record.pending?.kind === 'delete') return false;
  const view = viewOf(connection, record);
  const probe: Pipeline = [
    { $match: jobFilter(record._id) },
    { $limit: 1 },
    { $project: { _id: 1 } },
  ];
  return (await connection.all(view.collection, within(view, probe))).length > 0;
}

/** The features that a pipeline's first stage lets through; `undefined` for all. */
function featuresRead([first]: Pipeline): readonly unknown[] | undefined {
  return (first?.$match as Document | undefined)?.nlpql_feature?.$in;
}

export interface ReadOptions extends QueryOptions {
  /** It gives rows as it finds them, so it fails if any moved before its end. */
  readonly unsorted?: boolean;
  /** The answer is put together with earlier ones, so it must be of the rows as they were opened. */
  readonly continues?: boolean;
}

/**
 * Queries of one job that never see a change half made. A standalone MongoDB has no snapshots, so
 * each query reads the job's record before and after, and runs again if rows moved in between.
 */
export class WholeReads {
  private readonly connection: Connection;
  private readonly registry: Registry;
  private readonly opened: JobRecord;

  constructor(connection: Connection, registry: Registry, opened: JobRecord) {
    this.connection = connection;
    this.registry = registry;
    this.opened = opened;
  }

  all<Row extends Document>(pipeline: Pipeline, options: ReadOptions): Promise<Row[]> {
    return this.undisturbed(pipeline, options, (from, stages) =>
      this.connection.all<Row>(from, stages, options),
    );
  }

  /** Only the first batch is checked: a pipeline that sorts or groups has read every row by then. */
  async *batches<Row extends Document>(
    pipeline: Pipeline,
    options: ReadOptions,
  ): AsyncGenerator<Row[]> {
    const before = options.unsorted && (await this.record());
    let stream: AsyncGenerator<Row[]> | undefined;
    try {
      const first = await this.undisturbed(pipeline, options, async (from, stages) => {
        await stream?.return(undefined);
        stream = this.connection.batches<Row>(from, stages, options);
        return stream.next();
      });
      if (first.done || !stream) return;
      yield first.value;
      yield* stream;
      if (before && tokenOf(before.disturbed) !== tokenOf((await this.record()).disturbed))
        throw jobChanged(before._id);
    } finally {
      await stream?.return(undefined);
    }
  }

  private async undisturbed<T>(
    pipeline: Pipeline,
    { continues }: ReadOptions,
    query: (from: Collection, stages: Pipeline) => Promise<T>,
  ): Promise<T> {
    const { connection, opened } = this;
    const features = featuresRead(pipeline);
    const differ = (key: 'committed' | 'disturbed', a: JobRecord, b: JobRecord): boolean =>
      tokenOf(a[key], features) !== tokenOf(b[key], features);
    let before = await this.record();
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      if (opened.imported && !before.imported) throw noSuchJob(opened._id);
      if (continues && differ('committed', opened, before)) break;
      const view = viewOf(connection, before);
      const answer = query(view.collection, within(view, pipeline));
      // A query of the backup fails when that is dropped.
      const fromBackup = before.pending?.kind === 'swap';
      await (fromBackup ? answer.catch(() => undefined) : answer);
      const after = await this.record();
      const dropped = fromBackup && after.pending?.kind !== 'swap';
      if (!dropped && !differ('disturbed', before, after)) return answer;
      before = after;
    }
    throw jobChanged(opened._id);
  }

  private record(): Promise<JobRecord> {
    return this.connection.read(() => this.registry.of(this.opened._id));
  }
}
