import type { Document } from 'mongodb';
import { Failure } from '../../errors.ts';
import { type Connection, ON_PRIMARY } from './connection.ts';
import { isUnauthorized } from './errors.ts';
import { LockedJob } from './locked-job.ts';
import { recover } from './recovery.ts';
import type { Registry } from './registry.ts';
import { refusedByValidator } from './refusals.ts';
import { Staging } from './staging.ts';

/** Refuses a view, or an account that may add rows but not remove them, before anything changes. */
export async function checkWritable(connection: Connection): Promise<void> {
  const { results } = connection;
  if ((await connection.describe())?.type === 'view') {
    const message = `${results.namespace} is a view, which cannot be written to. Name its collection with --collection.`;
    throw new Failure('forbidden', message);
  }
  await results.deleteMany({ _id: { $in: [] } }).catch((cause: unknown) => {
    if (!isUnauthorized(cause)) throw cause;
    const message = `This MongoDB account may not write to ${results.namespace}, so nothing was changed. That takes the readWrite role.`;
    throw new Failure('forbidden', message, { cause });
  });
}

/** One import or write: rows are staged, and then go into the job while it is locked. */
export class Change {
  readonly staging: Staging;
  readonly job: LockedJob;
  private readonly connection: Connection;
  private locked = false;

  private constructor(connection: Connection, registry: Registry, job: string) {
    this.connection = connection;
    this.staging = new Staging(connection, registry);
    this.job = new LockedJob(connection, registry, job);
  }

  static async start(connection: Connection, registry: Registry, job: string): Promise<Change> {
    await checkWritable(connection);
    await recover(connection, registry);
    const change = new Change(connection, registry, job);
    await change.staging.start();
    return change;
  }

  async tryLock(): Promise<boolean> {
    await this.staging.finish();
    return (this.locked = await this.job.tryLock());
  }

  async lock(signal?: AbortSignal): Promise<void> {
    await this.staging.finish();
    await this.job.lock(signal);
    this.locked = true;
  }

  /** Tries the validator before old rows are removed, since it might not let them back in either. */
  async checkValid(stages: readonly Document[]): Promise<void> {
    const { results } = this.connection;
    const options: Document = (await this.connection.describe())?.options ?? {};
    const { validator = {}, validationLevel, validationAction, collation } = options;
    if (
      Object.keys(validator).length === 0 ||
      validationLevel === 'off' ||
      validationAction === 'warn'
    )
      return;
    const pipeline = [...stages, { $match: { $nor: [validator] } }, { $count: 'rows' }];
    const [invalid] = await this.staging.collection
      .aggregate(pipeline, { ...ON_PRIMARY, collation })
      .toArray();
    if (invalid)
      throw new Failure('write-failed', refusedByValidator(results.namespace, invalid.rows));
  }

  /** Undoes whatever was not committed, and leaves no collection behind. */
  async end(): Promise<void> {
    const { job, staging } = this;
    try {
      if (!this.locked) return;
      this.locked = false;
      await job.unlock();
      if (job.record.pending?.kind !== 'swap')
        await this.connection.drop(staging.backup.collectionName);
    } finally {
      await staging.discard();
    }
  }
}
