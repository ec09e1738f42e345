import type { Job } from '@nlpql/api';
import { idOf } from '@nlpql/evaluator';
import type { Namespace } from '@nlpql/evaluator';
import { Failure } from '../../errors.ts';
import type { JobWriter, NewJob } from '../job-writer.ts';
import { newestFirst, noSuchJob, notImported } from '../jobs.ts';
import type { ComputedResults, Written } from '../result-writer.ts';
import type { Indexes, JobList, JobReader, Store } from '../store.ts';
import { fromBson } from './bson.ts';
import { Connection } from './connection.ts';
import type { ConnectOptions } from './connection.ts';
import { indexesOf } from './indexes.ts';
import { MongoJob } from './reader.ts';
import { Registry } from './registry.ts';
import type { JobRecord } from './registry.ts';
import { Versions } from './versions.ts';
import { writeIntoCollection } from './write-results.ts';
import { jobIsBusy, MongoJobWriter } from './writer.ts';

/** Connects, and proves that the account can read the results. */
export async function connectMongo(uri: string, options: ConnectOptions = {}): Promise<MongoStore> {
  const connection = new Connection(uri, options);
  try {
    await connection.read(() => connection.results.findOne({}, { projection: { _id: 1 } }));
  } catch (error) {
    await connection.client.close();
    if (!(error instanceof Failure)) {
      throw new Failure(
        'unavailable',
        `MongoDB at ${connection.address} cannot be reached. Check the URI.`,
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
      const records = await this.registry.find();
      const stamp = JSON.stringify([
        await this.versions.stamp(),
        records.map(({ staging, state }) => [staging, state]),
      ]);
      if (this.stored?.stamp !== stamp) {
        const values: unknown[] = await this.connection.results.distinct(
          'job_id',
          {},
          { collation: { locale: 'simple' } },
        );
        this.stored = { stamp, ids: values.flatMap((value) => idOf(fromBson(value)) ?? []) };
      }
      const jobs = new Map(
        this.stored.ids.map((id): [string, Job] => [id, { id, origin: 'database' }]),
      );
      for (const { _id: id, name, state } of records) {
        if (state === 'deleting') jobs.delete(id);
        else if (state !== 'ready' || jobs.has(id)) jobs.set(id, { id, name, origin: 'imported' });
      }
      return { jobs: [...jobs.values()].sort(newestFirst), damaged: [] };
    });
  }

  open(id: string): Promise<JobReader> {
    const { connection } = this;
    return connection.read(async () => {
      const [[record], version] = await Promise.all([this.registry.find(id), this.versions.of(id)]);
      if (record?.state === 'clearing' || record?.state === 'merging') {
        return new MongoJob(
          connection,
          connection.db.collection(record.staging),
          id,
          record.staging,
        );
      }
      if (version === undefined || record?.state === 'deleting') throw noSuchJob(id);
      return new MongoJob(
        connection,
        connection.results,
        id,
        version + (record?.staging.slice(-16) ?? ''),
      );
    });
  }

  createJob(job: NewJob): Promise<JobWriter> {
    return this.connection.guard(() =>
      new MongoJobWriter(this.connection, this.registry, job).start(),
    );
  }

  renameJob(id: string, name: string): Promise<void> {
    return this.connection.guard(async () => {
      await this.imported(id);
      await this.registry.records.updateOne({ _id: id }, { $set: { name } });
    });
  }

  deleteJob(id: string): Promise<void> {
    return this.connection.guard(async () => {
      await this.imported(id);
      await this.registry.recover();
      const record = await this.registry.records.findOneAndUpdate(
        { _id: id, heartbeat: { $exists: false } },
        { $set: { state: 'deleting' }, $currentDate: { heartbeat: true } },
        { returnDocument: 'after' },
      );
      if (!record) throw jobIsBusy(id);
      await this.registry.finish(record);
    });
  }

  writeResults(job: JobReader, defines: readonly ComputedResults[]): Promise<Written[]> {
    const { connection, registry } = this;
    return connection.guard(() => writeIntoCollection({ connection, registry }, job.id, defines));
  }

  close(): Promise<void> {
    return this.connection.client.close();
  }

  private async imported(id: string): Promise<JobRecord> {
    await this.open(id);
    const [record] = await this.registry.find(id);
    if (!record) throw notImported(id);
    return record;
  }
}
