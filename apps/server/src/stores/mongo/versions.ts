import { createHash } from 'node:crypto';
import type { Pipeline } from '@nlpql/evaluator';
import { jobFilter } from '@nlpql/evaluator/mongo';
import { LRUCache } from 'lru-cache';
import type { Connection } from './connection.ts';

interface Sighting {
  readonly stamp: string;
  /** `undefined` when there is no such job. */
  readonly version: Promise<string | undefined>;
}

const digest = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16);

/** Notices results being added to or removed from a job. An edit in place goes unseen. */
export class Versions {
  private readonly connection: Connection;
  private readonly sightings = new LRUCache<string, Sighting>({ max: 1000 });

  constructor(connection: Connection) {
    this.connection = connection;
  }

  /** Changes with the whole collection. It costs the same whatever the collection's size. */
  async stamp(): Promise<string> {
    const { results } = this.connection;
    const newest = results.findOne({}, { sort: { _id: -1 }, projection: { _id: 1 } });
    return digest(await Promise.all([results.estimatedDocumentCount(), newest]));
  }

  async of(job: string): Promise<string | undefined> {
    const stamp = await this.stamp();
    const last = this.sightings.get(job);
    const version =
      last?.stamp === stamp ? last.version : last ? this.fingerprint(job) : this.first(job, stamp);
    this.sightings.set(job, { stamp, version });
    try {
      return await version;
    } catch (error) {
      this.sightings.delete(job);
      throw error;
    }
  }

  /** Nothing is cached yet, so the first answer need not wait for a pass over the job. */
  private async first(job: string, stamp: string): Promise<string | undefined> {
    const probe: Pipeline = [{ $match: jobFilter(job) }, { $limit: 1 }, { $project: { _id: 1 } }];
    return (await this.connection.all(this.connection.results, probe)).length > 0
      ? stamp
      : undefined;
  }

  /** Depends on the job alone, so that writes to other jobs leave its answers cached. */
  private async fingerprint(job: string): Promise<string | undefined> {
    const summary = { $group: { _id: null, results: { $sum: 1 }, newest: { $max: '$_id' } } };
    const [row] = await this.connection.all(this.connection.results, [
      { $match: jobFilter(job) },
      summary,
    ]);
    return row && digest(row);
  }
}
