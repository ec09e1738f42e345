import type { StoredResult } from '@nlpql/evaluator';
import type { Collection, Document } from 'mongodb';
import { toBson } from './bson.ts';
import { type Connection, ON_PRIMARY } from './connection.ts';
import { newToken, RECORD_FORMAT_VERSION } from './job-record.ts';
import { Lease } from './lease.ts';
import type { Registry } from './registry.ts';

/** A collection in which new rows wait until they are complete. */
export class Staging {
  /** What the rows are marked with. */
  readonly change = newToken();
  readonly collection: Collection;
  /** Where the job's old rows wait while they are being replaced. */
  readonly backup: Collection;
  readonly lease: Lease;
  private readonly connection: Connection;
  /** The server takes one batch while the next is made. */
  private inserting: Promise<unknown> = Promise.resolve();

  constructor(connection: Connection, { records }: Registry) {
    const name = `${records.collectionName}_${this.change}`;
    this.connection = connection;
    this.collection = connection.db.collection(name, ON_PRIMARY);
    this.backup = connection.db.collection(`${name}_old`, ON_PRIMARY);
    this.lease = new Lease(records, name);
  }

  /** Its record comes first, so a staging collection without one is known to be abandoned. */
  start(): Promise<void> {
    const name = this.collection.collectionName;
    const formatVersion = RECORD_FORMAT_VERSION;
    return this.lease.create({ _id: name, formatVersion, state: 'filling', staging: name });
  }

  async add(results: readonly StoredResult[]): Promise<void> {
    if (results.length === 0) return;
    const documents = results.map((result) => toBson(result) as Document);
    await this.inserting;
    this.inserting = this.collection.insertMany(documents, {
      ordered: false,
      forceServerObjectId: true,
    });
    // The next call reports a failure.
    this.inserting.catch(() => undefined);
  }

  async finish(): Promise<void> {
    await this.inserting;
  }

  /** Never fails: the next writer drops what is left. The backup goes when its job no longer needs it. */
  async discard(): Promise<void> {
    await this.inserting.catch(() => undefined);
    await this.connection.drop(this.collection.collectionName);
    await this.lease.release({ removeRecord: true });
  }
}
