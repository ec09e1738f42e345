import type { Job } from '@nlpql/api';
import { idOf } from '@nlpql/evaluator';
import type { Namespace } from '@nlpql/evaluator';
import { Failure } from '../../errors.ts';
import type { JobWriter, NewJob } from '../job-writer.ts';
import { newestFirst, noSuchJob, notImported } from '../jobs.ts';
import type { ComputedResults, Written } from '../result-writer.ts';
import type { Indexes, JobList, JobReader, Store } from '../store.ts';
import { fromBson } from './bson.ts';
import { checkWritable } from './change.ts';
import { collatedViewSource } from './collated-view.ts';
import { Connection } from './connection.ts';
import type { ConnectOptions } from './connection.ts';
import { indexesOf } from './indexes.ts';
import { tokenOf } from './job-record.ts';
import { hasRows, WholeReads } from './job-view.ts';
import { LockedJob } from './locked-job.ts';
import { othersRows, refusedDeletion } from './ownership.ts';
import { MongoJob } from './reader.ts';
import { recover } from './recovery.ts';
import { Registry } from './registry.ts';
import { Versions } from './versions.ts';
import { writeIntoCollection } from './write-results.ts';
import { MongoJobWriter } from './writer.ts';

/** Connects, and proves that the account can read the results. */
export async function connectMongo(uri: string, options: ConnectOptions = {}): Promise<MongoStore> {
  const connection = new Connection(uri, options);
  try {
    await connection.read(() => connection.results.findOne({}, { projection: { _id: 1 } }));
    connection.source = await connection.read(() => collatedViewSource(connection));
  } catch (error) {
    await connection.client.close();
    if (!(error instanceof Failure)) {
      const why =
        error instanceof Error && 'syscall' in error && String(error.syscall).startsWith('query')
          ? ': DNS has no record of that cluster'
          : '';
      throw new Failure(
        'unavailable',
        `MongoDB at ${connection.address} cannot be reached${why}. Check the URI.`,
        { cause: error },
      );
    }
    if (error.kind !== 'forbidden') throw error;
    const message = `MongoDB at ${connection.address} does not let this account read ${connection.results.namespace}.`;
    throw new Failure('unavailable', message, { cause: error });
  }
  return new MongoStore(connection);
}

/** ClarityNLP's own collection of results. The work happens inside MongoDB. */
export class MongoStore implements Store {
  readonly kind = 'mongodb';
  readonly namespace: Namespace;
  readonly indexes: Indexes;
  readonly connection: Connection;
  private readonly registry: Registry;
  private readonly versions: Versions;
  private stored: { readonly stamp: string; readonly ids: readonly string[] } | undefined;

  constructor(connection: Connection) {
    this.connection = connection;
    this.namespace = {
      database: connection.db.databaseName,
      collection: connection.results.collectionName,
    };
    this.indexes = indexesOf(connection);
    this.registry = new Registry(connection);
    this.versions = new Versions(connection);
  }

  jobs(): Promise<JobList> {
    return this.connection.read(async () => {
      const records = await this.registry.all();
      const stamp = JSON.stringify([
        await this.versions.stamp(),
        records.map(({ disturbed }) => disturbed),
      ]);
      if (this.stored?.stamp !== stamp) {
        const values = await this.storedIds();
        this.stored = { stamp, ids: values.flatMap((value) => idOf(fromBson(value)) ?? []) };
      }
      const jobs = new Map(
        this.stored.ids.map((id): [string, Job] => [id, { id, origin: 'database' }]),
      );
      for (const record of records) {
        const { _id: id, name, imported, unmarked, pending } = record;
        if (!(pending ? await hasRows(this.connection, record) : jobs.has(id))) jobs.delete(id);
        else if (imported)
          jobs.set(id, { id, name, origin: 'imported', ...(unmarked && { unmarked }) });
        else jobs.set(id, { id, origin: 'database' });
      }
      return { jobs: [...jobs.values()].sort(newestFirst), damaged: [] };
    });
  }

  open(id: string): Promise<JobReader> {
    const { connection, registry } = this;
    return connection.read(async () => {
      for (let record = await registry.of(id); ;) {
        const version = await this.versions.of(record);
        if (version !== undefined)
          return new MongoJob(
            connection,
            new WholeReads(connection, registry, record),
            id,
            version,
          );
        // It may have looked just as the rows were being exchanged.
        const later = await registry.of(id);
        if (tokenOf(later.disturbed) === tokenOf(record.disturbed)) throw noSuchJob(id);
        record = later;
      }
    });
  }

  createJob(job: NewJob): Promise<JobWriter> {
    return this.connection.guard(() => MongoJobWriter.start(this.connection, this.registry, job));
  }

  renameJob(id: string, name: string): Promise<void> {
    return this.changeImported(id, (job) => job.rename(name));
  }

  deleteJob(id: string): Promise<void> {
    return this.changeImported(id, async (job) => {
      const others = await othersRows(job.rows, job.record);
      if (others > 0) throw refusedDeletion(id, others);
      await job.commit({ pending: { kind: 'delete' } });
    });
  }

  writeResults(
    job: JobReader,
    defines: readonly ComputedResults[],
    signal?: AbortSignal,
  ): Promise<Written[]> {
    const { connection, registry } = this;
    return connection.guard(() =>
      writeIntoCollection({ connection, registry }, job.id, defines, signal),
    );
  }

  close(): Promise<void> {
    return this.connection.client.close();
  }

  private async storedIds(): Promise<unknown[]> {
    const { connection } = this;
    const { results, source } = connection;
    if (!source) return results.distinct('job_id', {}, { collation: { locale: 'simple' } });
    const rows = await connection.all(results, [
      { $unwind: '$job_id' },
      { $group: { _id: '$job_id' } },
    ]);
    return rows.map(({ _id }) => _id);
  }

  private changeImported(id: string, change: (job: LockedJob) => Promise<void>): Promise<void> {
    const { connection, registry } = this;
    return connection.guard(async () => {
      await this.open(id);
      if (!(await registry.of(id)).imported) throw notImported(id);
      await checkWritable(connection);
      await recover(connection, registry);
      const job = new LockedJob(connection, registry, id);
      await job.lock();
      try {
        if (!job.record.imported) throw noSuchJob(id);
        await change(job);
      } finally {
        await job.unlock();
      }
    });
  }
}
