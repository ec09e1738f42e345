import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { idText } from '@nlpql/evaluator/mongo';
import { type Collection, type Document, MongoBulkWriteError } from 'mongodb';
import { Failure } from '../../errors.ts';
import { toCommand } from './bson.ts';
import { type Connection, EXACT, ON_PRIMARY } from './connection.ts';
import { CODES, hasCode, isRefusal, isUnauthorized } from './errors.ts';
import type { Lease } from './lease.ts';

/** Rows moved by one command. MongoDB finishes a command even if its sender is killed. */
const BATCH = 5000;
const POLL_MS = 100;
const PATIENCE_MS = 20_000;

/** The ids of the matching rows, a batch at a time. */
export async function* idBatches(
  from: Collection,
  filter: Document = {},
): AsyncGenerator<unknown[]> {
  const rows = from.find(filter, { ...EXACT, projection: { _id: 1 }, batchSize: BATCH });
  try {
    // The server's own batches: to wait for each row would double the time.
    while (await rows.hasNext()) yield rows.readBufferedDocuments().map(({ _id }) => _id);
  } finally {
    await rows.close();
  }
}

export const withIds = (ids: readonly unknown[]): Document => ({ _id: { $in: ids } });

/** A row's `_id`, with a prefix if there is one. */
export function prefixedId(prefix: string | undefined): unknown {
  return prefix === undefined
    ? '$_id'
    : toCommand({ $concat: [{ $literal: prefix }, idText('$_id')] });
}

/** Copies and removes the rows of one job in batches, for as long as this process holds the job. */
export class RowMover {
  private readonly connection: Connection;
  private readonly lease: Lease;
  /** Labels the commands, so that the next holder can find any that are still running. */
  private readonly comment: string;

  constructor(connection: Connection, lease: Lease, job: string) {
    this.connection = connection;
    this.lease = lease;
    const digest = createHash('sha256').update(`${connection.results.namespace}\0${job}`);
    this.comment = `nlpql-workbench ${digest.digest('hex').slice(0, 16)}`;
  }

  /** Removes the results that match `filter` and whose ids `listed` has among its matches. */
  async remove(filter: Document, listed = this.connection.results): Promise<void> {
    for await (const ids of idBatches(listed, filter)) {
      await this.lease.renew();
      // In the collection's own collation, which alone can use its index on `_id`.
      await this.connection.results.deleteMany(
        { ...filter, ...withIds(ids) },
        { comment: this.comment },
      );
    }
  }

  async backUp(filter: Document, backup: Collection): Promise<void> {
    const { results } = this.connection;
    for await (const ids of idBatches(results, filter)) {
      await this.lease.renew();
      const merge = { $merge: { into: backup.collectionName, whenMatched: 'fail' } };
      const pipeline = [{ $match: { ...filter, ...withIds(ids) } }, merge];
      await results.aggregate(pipeline, { ...ON_PRIMARY, comment: this.comment }).toArray();
    }
  }

  /** Copies rows in among the results, through `stages`. An `_id` that is there already fails it. */
  async insert(from: Collection, stages: readonly Document[]): Promise<void> {
    let copying: Promise<void> | undefined;
    try {
      // The next ids are read while MongoDB copies these.
      for await (const ids of idBatches(from)) {
        await copying;
        copying = this.copy(from, [{ $match: withIds(ids) }, ...stages], 'fail');
        copying.catch(() => undefined);
      }
    } finally {
      await copying;
    }
  }

  /** Puts back the rows that are missing. A validator that is newer than they are may not stop them. */
  async restore(from: Collection, idPrefix?: string): Promise<void> {
    for await (const ids of idBatches(from)) {
      const stages = [{ $match: withIds(ids) }, { $set: { _id: prefixedId(idPrefix) } }];
      await this.copy(from, stages, 'keepExisting').catch(async (error: unknown) => {
        if (!hasCode(error, CODES.validation)) throw error;
        await this.copy(from, stages, 'keepExisting', true).catch((second: unknown) => {
          throw isUnauthorized(second) ? error : second;
        });
      });
    }
  }

  /** Waits for the commands of an earlier holder, as far as this account may see them. */
  async awaitEarlierCommands(): Promise<void> {
    const admin = this.connection.client.db('admin');
    const deadline = performance.now() + PATIENCE_MS;
    for (const scope of [{ allUsers: true }, { localOps: true }]) {
      const pipeline = [{ $currentOp: scope }, { $match: { 'command.comment': this.comment } }];
      try {
        while ((await admin.aggregate(pipeline, ON_PRIMARY).toArray()).length > 0) {
          if (performance.now() > deadline)
            throw new Failure(
              'unavailable',
              'MongoDB is still busy with an earlier change to this job. Try again shortly.',
            );
          await sleep(POLL_MS);
        }
      } catch (error) {
        if (!isRefusal(error)) throw error;
      }
    }
  }

  private async copy(
    from: Collection,
    stages: readonly Document[],
    whenMatched: 'fail' | 'keepExisting',
    bypassDocumentValidation = false,
  ): Promise<void> {
    await this.lease.renew();
    const { results } = this.connection;
    const options = { ...ON_PRIMARY, comment: this.comment, bypassDocumentValidation };
    const merge = { $merge: { into: results.collectionName, whenMatched } };
    try {
      await from.aggregate([...stages, merge], options).toArray();
    } catch (error) {
      if (!hasCode(error, CODES.mergeWithoutKey)) throw error;
      // `$merge` refuses a row that lacks a field of the shard key, which an insert accepts.
      const exact = { ...ON_PRIMARY, promoteValues: false, bsonRegExp: true };
      const rows = await from.aggregate([...stages], exact).toArray();
      await results.insertMany(rows, { ...options, ordered: false }).catch((second: unknown) => {
        const errors = second instanceof MongoBulkWriteError ? [second.writeErrors].flat() : [];
        const wasMerged = ({ errmsg }: { errmsg?: string }): boolean =>
          / index: _id_ /.test(errmsg ?? '');
        if (errors.length === 0 || !errors.every(wasMerged)) throw second;
      });
    }
  }
}
