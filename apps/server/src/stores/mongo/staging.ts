import type { StoredResult } from '@nlpql/evaluator';
import { BSON, type Collection, type Document, type UnorderedBulkOperation } from 'mongodb';
import { toBson } from './bson.ts';
import { type Connection, ON_PRIMARY } from './connection.ts';
import { newToken, RECORD_FORMAT_VERSION } from './job-record.ts';
import { Lease } from './lease.ts';
import type { Registry } from './registry.ts';
import { RowEncoder } from './row-encoder.ts';

const INSERTED_AT_ONCE = 500;

/**
 * The driver takes no bytes, but keeps those that it makes where they can be replaced. Should it
 * ever make them afresh, it is given the same document.
 */
function insertBytes(bulk: UnorderedBulkOperation, bytes: Buffer): void {
  const batch = bulk.insert({}).batches.at(-1);
  if (!batch) throw new TypeError('The driver has no batch for the row');
  const last = batch.operations.length - 1;
  batch.operations[last] = { toBSON: () => BSON.deserialize(bytes, { promoteValues: false }) };
  batch.serializedOperations[last] = bytes;
  batch.sizeBytes += bytes.length;
}

/** A collection in which new rows wait until they are complete. */
export class Staging {
  /** What the rows are marked with. */
  readonly change = newToken();
  readonly collection: Collection;
  /** Where the job's old rows wait while they are being replaced. */
  readonly backup: Collection;
  readonly lease: Lease;
  private readonly connection: Connection;
  private readonly encoder = new RowEncoder();
  private waiting: UnorderedBulkOperation | undefined;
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

  /** False when enough rows are waiting: `flush` comes before the next. */
  add(result: StoredResult): boolean {
    const waiting = (this.waiting ??= this.collection.initializeUnorderedBulkOp({
      forceServerObjectId: true,
    }));
    const bytes = this.encoder.encode(result);
    if (bytes) insertBytes(waiting, bytes);
    else waiting.insert(toBson(result) as Document);
    return waiting.length < INSERTED_AT_ONCE;
  }

  async flush(): Promise<void> {
    const { waiting } = this;
    this.waiting = undefined;
    await this.inserting;
    if (waiting) this.inserting = waiting.execute();
    // The next call reports a failure.
    this.inserting.catch(() => undefined);
  }

  async finish(): Promise<void> {
    await this.flush();
    await this.inserting;
  }

  /** Never fails: the next writer drops what is left. The backup goes when its job no longer needs it. */
  async discard(): Promise<void> {
    await this.inserting.catch(() => undefined);
    await this.connection.drop(this.collection.collectionName);
    await this.lease.release({ removeRecord: true });
  }
}
