/**
 * The workbench's record of the jobs it imported into MongoDB.
 *
 * An import fills a collection of its own. One write to the registry then makes that the job: from
 * there on readers use it, while its results are moved in among the others. So a reader finds the
 * old job or the new, whenever the importer dies, and the next writer finishes the move.
 */
import { idText, jobFilter } from '@nlpql/evaluator/mongo';
import type { Collection, Document } from 'mongodb';
import { toCommand } from './bson.ts';
import type { Connection } from './connection.ts';
import { isUnauthorized } from './errors.ts';

export const REGISTRY_FORMAT_VERSION = 1;
const HEARTBEAT_MS = 3000;
const SILENCE_MS = 60_000;

export interface JobRecord {
  /** The job's id. While `state` is `filling`, the staging collection's name. */
  readonly _id: string;
  readonly formatVersion: number;
  readonly state: 'filling' | 'clearing' | 'merging' | 'ready' | 'deleting';
  readonly name?: string;
  /** Where the job is read from until it is `ready`. It also tells one import from the next. */
  readonly staging: string;
  /** Another job has some of its `_id`s, so all of them get this in front, which keeps their order. */
  readonly idPrefix?: string;
  /** When a process last showed that it is working on this, by the server's clock. */
  readonly heartbeat?: Date;
}

export class Registry {
  readonly records: Collection<JobRecord>;
  private readonly connection: Connection;

  constructor(connection: Connection) {
    this.connection = connection;
    this.records = connection.db.collection(`${connection.results.collectionName}_workbench`);
  }

  /** An account that may read only the results finds none. */
  async find(id?: string): Promise<JobRecord[]> {
    try {
      return await this.records
        .find({ ...(id === undefined ? {} : { _id: id }), state: { $ne: 'filling' } })
        .toArray();
    } catch (error) {
      if (isUnauthorized(error)) return [];
      throw error;
    }
  }

  /** Shows that this process is working on a record, until the returned function is called. */
  keepAlive(id: string): () => void {
    const beat = (): void =>
      void this.records
        .updateOne({ _id: id }, { $currentDate: { heartbeat: true } })
        .catch(() => undefined);
    const timer = setInterval(beat, HEARTBEAT_MS).unref();
    return () => clearInterval(timer);
  }

  /** Takes a record to its end: a job that is ready, or nothing. Each step can be repeated. */
  async finish(record: JobRecord): Promise<void> {
    const { db, results } = this.connection;
    const { _id, state, staging } = record;
    const stop = this.keepAlive(_id);
    try {
      if (state === 'clearing' || state === 'deleting')
        await results.deleteMany(toCommand(jobFilter(_id)));
      if (state === 'clearing' || state === 'merging') {
        await this.records.updateOne({ _id, staging }, { $set: { state: 'merging' } });
        await this.merge(record);
        await this.records.updateOne({ _id, staging }, { $set: { state: 'ready' } });
      }
      // An import that died just after handing its collection over leaves both records.
      const successor = { staging, _id: { $ne: _id } };
      const handedOver =
        state === 'filling' &&
        (await this.records.findOne(successor, { readPreference: 'primary' }));
      if (!handedOver) await db.collection(staging).drop();
      if (state === 'filling' || state === 'deleting')
        await this.records.deleteOne({ _id, staging });
      else await this.records.updateOne({ _id, staging }, { $unset: { heartbeat: true } });
    } finally {
      stop();
    }
  }

  /** Finishes what processes that have gone silent left undone. */
  async recover(): Promise<void> {
    const silent = {
      heartbeat: { $exists: true },
      $expr: { $lt: ['$heartbeat', { $subtract: ['$$NOW', SILENCE_MS] }] },
    };
    for (;;) {
      const record = await this.records.findOneAndUpdate(silent, {
        $currentDate: { heartbeat: true },
      });
      if (!record) return;
      await this.finish(record);
    }
  }

  private async merge({ staging, idPrefix }: JobRecord): Promise<void> {
    const { db, results } = this.connection;
    const renamed =
      idPrefix === undefined
        ? []
        : [{ $set: { _id: { $concat: [{ $literal: idPrefix }, idText('$_id')] } } }];
    const merge = { $merge: { into: results.collectionName, whenMatched: 'keepExisting' } };
    await db
      .collection(staging)
      .aggregate(toCommand<Document[]>([...renamed, merge]), { readPreference: 'primary' })
      .toArray();
  }
}
