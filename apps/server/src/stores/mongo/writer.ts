import { randomBytes } from 'node:crypto';
import { idOf } from '@nlpql/evaluator';
import { jobFilter } from '@nlpql/evaluator/mongo';
import type { Collection, Document } from 'mongodb';
import { Failure } from '../../errors.ts';
import type { IncomingResult, JobWriter, NewJob } from '../job-writer.ts';
import { checkJobId, jobExists } from '../jobs.ts';
import { toBson, toCommand } from './bson.ts';
import type { Connection } from './connection.ts';
import { hasCode } from './errors.ts';
import { REGISTRY_FORMAT_VERSION } from './registry.ts';
import type { JobRecord, Registry } from './registry.ts';

const DUPLICATE_KEY = 11000;
const ON_PRIMARY = { readPreference: 'primary' } as const;

export function jobIsBusy(id: string): Failure {
  return new Failure(
    'unavailable',
    `Job ${id} is being imported or deleted. Try again in a minute.`,
  );
}

/** Fills a staging collection, then hands it to the registry. */
export class MongoJobWriter implements JobWriter {
  readonly notes: string[] = [];
  private readonly connection: Connection;
  private readonly registry: Registry;
  private readonly job: NewJob;
  private readonly staging: Collection;
  private readonly filling: JobRecord;
  private idPrefix: string | undefined;
  private stopHeartbeat: (() => void) | undefined;
  /** The server takes one batch while the next is parsed. */
  private pending: Promise<unknown> = Promise.resolve();

  constructor(connection: Connection, registry: Registry, job: NewJob) {
    const name = `${registry.records.collectionName}_${randomBytes(8).toString('hex')}`;
    this.connection = connection;
    this.registry = registry;
    this.job = job;
    this.staging = connection.db.collection(name, ON_PRIMARY);
    this.filling = {
      _id: name,
      formatVersion: REGISTRY_FORMAT_VERSION,
      state: 'filling',
      staging: name,
    };
  }

  async start(): Promise<this> {
    checkJobId(this.job.id);
    await this.registry.recover();
    await this.checkFree();
    const { _id, ...fields } = this.filling;
    await this.registry.records.updateOne(
      { _id },
      { $set: fields, $currentDate: { heartbeat: true } },
      { upsert: true },
    );
    this.stopHeartbeat = this.registry.keepAlive(_id);
    return this;
  }

  async add(batch: readonly IncomingResult[]): Promise<void> {
    if (batch.length === 0) return;
    const documents = batch.map(({ result }) => toBson(result) as Document);
    await this.pending;
    this.pending = this.connection.guard(() =>
      this.staging.insertMany(documents, { ordered: false, forceServerObjectId: true }),
    );
    // The next call reports a failure.
    this.pending.catch(() => undefined);
  }

  prepare(): Promise<void> {
    return this.connection.guard(async () => {
      await this.pending;
      await this.checkFree();
      const from = this.connection.results.collectionName;
      const [clash] = await this.staging
        .aggregate<{ twin: { job_id: unknown } }>([
          { $project: { _id: 1 } },
          { $lookup: { from, localField: '_id', foreignField: '_id', as: 'twin' } },
          { $unwind: '$twin' },
          { $match: { $nor: [{ 'twin.job_id': toCommand(jobFilter(this.job.id)).job_id }] } },
          { $limit: 1 },
        ])
        .toArray();
      if (!clash) return;
      this.idPrefix = `${this.job.id}:`;
      this.notes.push(
        `Job ${idOf(clash.twin.job_id) ?? '?'} has results with the same _id, so each _id of job ${this.job.id} now starts with "${this.idPrefix}".`,
      );
    });
  }

  commit(): Promise<void> {
    const { id: _id, name, replace } = this.job;
    const { records } = this.registry;
    const fields = {
      formatVersion: REGISTRY_FORMAT_VERSION,
      state: 'clearing',
      staging: this.filling.staging,
      name,
      idPrefix: this.idPrefix,
    } as const;
    return this.connection.guard(async () => {
      await this.pending;
      try {
        // With no match this inserts, which fails if another import has taken the id meanwhile.
        await records.updateOne(
          { _id, heartbeat: { $exists: false }, ...(replace ? {} : { state: { $exists: false } }) },
          [
            {
              $replaceWith: {
                $mergeObjects: [{ $literal: { _id, ...fields } }, { heartbeat: '$$NOW' }],
              },
            },
          ],
          { upsert: true, ignoreUndefined: true },
        );
      } catch (error) {
        if (!hasCode(error, DUPLICATE_KEY)) throw error;
        throw replace ? jobIsBusy(_id) : jobExists(_id);
      }
      this.stopHeartbeat?.();
      await records.deleteOne({ _id: this.filling._id });
      await this.registry.finish({ _id, ...fields });
    });
  }

  async abort(): Promise<void> {
    this.stopHeartbeat?.();
    await this.pending.catch(() => undefined);
    await this.connection.guard(() => this.registry.finish(this.filling));
  }

  private async checkFree(): Promise<void> {
    const { id, replace } = this.job;
    const record = await this.registry.records.findOne({ _id: id }, ON_PRIMARY);
    if (record?.heartbeat) throw jobIsBusy(id);
    if (replace) return;
    if (record || (await this.connection.results.findOne(toCommand(jobFilter(id)), ON_PRIMARY)))
      throw jobExists(id);
  }
}
