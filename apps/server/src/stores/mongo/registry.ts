import type { Collection, FindOptions } from 'mongodb';
import type { Connection } from './connection.ts';
import { isUnauthorized } from './errors.ts';
import { blankRecord, fromStored, type JobRecord, type StoredRecord } from './job-record.ts';

/** A staging collection's record is named for it. Every other record is a job's. */
export const IS_STAGING = { $expr: { $eq: ['$_id', '$staging'] } };

/** The collection of records, beside the results. */
export class Registry {
  readonly records: Collection<StoredRecord>;

  constructor({ db, results }: Connection) {
    this.records = db.collection(`${results.collectionName}_workbench`);
  }

  async all(options?: FindOptions): Promise<JobRecord[]> {
    return this.find({ $nor: [IS_STAGING] }, options);
  }

  /** A job that the workbench never changed has a blank record. */
  async of(id: string, options?: FindOptions): Promise<JobRecord> {
    return (await this.find({ _id: id, staging: { $ne: id } }, options))[0] ?? blankRecord(id);
  }

  /** An account that may read only the results finds none. */
  private async find(filter: object, options?: FindOptions): Promise<JobRecord[]> {
    try {
      return (await this.records.find(filter, options).toArray()).map(fromStored);
    } catch (error) {
      if (isUnauthorized(error)) return [];
      throw error;
    }
  }
}
