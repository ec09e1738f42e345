import { createHash } from 'node:crypto';
import { jobFilter } from '@nlpql/evaluator/mongo';
import { LRUCache } from 'lru-cache';
import type { Connection } from './connection.ts';
import { type JobRecord, tokenOf } from './job-record.ts';
import { hasRows, viewOf, within } from './job-view.ts';

interface KnownVersion {
  readonly stamp: string;
  /** `undefined` when there is no such job. */
  readonly version: Promise<string | undefined>;
}

const digest = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16);

/** Notices results being added to or removed from a job. An edit in place goes unseen. */
export class Versions {
  private readonly connection: Connection;
  private readonly known = new LRUCache<string, KnownVersion>({ max: 1000 });

  constructor(connection: Connection) {
    this.connection = connection;
  }

  /** Changes with the whole collection. It costs the same whatever the collection's size. */
  async stamp(): Promise<string> {
    const { results } = this.connection;
    const newest = results.findOne({}, { sort: { _id: -1 }, projection: { _id: 1 } });
    return digest(await Promise.all([results.estimatedDocumentCount(), newest]));
  }

  /** `undefined` when there is no such job. */
  async of(record: JobRecord): Promise<string | undefined> {
    const stamp = digest([await this.stamp(), tokenOf(record.disturbed)]);
    const last = this.known.get(record._id);
    const version =
      last?.stamp === stamp
        ? last.version
        : last
          ? this.fingerprint(record)
          : this.first(record, stamp);
    this.known.set(record._id, { stamp, version });
    try {
      const rows = await version;
      return rows && digest([rows, tokenOf(record.committed)]);
    } catch (error) {
      this.known.delete(record._id);
      throw error;
    }
  }

  /** Nothing is cached yet, so the first answer need not wait for a pass over the job. */
  private async first(record: JobRecord, stamp: string): Promise<string | undefined> {
    return (await hasRows(this.connection, record)) ? stamp : undefined;
  }

  /** Depends on the job alone, so that writes to other jobs leave its answers cached. */
  private async fingerprint(record: JobRecord): Promise<string | undefined> {
    const view = viewOf(this.connection, record);
    const summary = { $group: { _id: null, results: { $sum: 1 }, newest: { $max: '$_id' } } };
    const pipeline = within(view, [{ $match: jobFilter(record._id) }, summary]);
    const [row] = await this.connection.all(view.collection, pipeline);
    return row && digest(row);
  }
}
