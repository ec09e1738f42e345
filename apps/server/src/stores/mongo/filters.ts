/** Queries for the rows of a job, by who stored them. Run them with the simple collation. */
import { TASK_OWNER, WORKBENCH_OWNER } from '@nlpql/evaluator/documents';
import { jobFilter } from '@nlpql/evaluator/mongo';
import type { Document } from 'mongodb';
import { MARK } from '../mark.ts';
import { toCommand } from './bson.ts';
import type { OwnedFeature } from './job-record.ts';

export const rowsOfJob = (job: string): Document => toCommand(jobFilter(job));

export const markedWith = (change: string): Document => ({ [`${MARK}.change`]: change });

/** In a row that ClarityNLP derived from ours, `owner` is a list. */
const ownedBy = (...owners: string[]): Document => ({
  owner: { $in: owners, $not: { $type: 'array' } },
});

/** Imported or written by the workbench. Rows written under format 1 have only their owner. */
export const OURS: Document = {
  $or: [{ $expr: { $eq: [`$${MARK}.id`, '$_id'] } }, ownedBy(WORKBENCH_OWNER, TASK_OWNER)],
};

export function writtenAs(features: readonly OwnedFeature[]): Document {
  return { $or: features.map(({ name, owner }) => ({ nlpql_feature: name, ...ownedBy(owner) })) };
}

/** The rows that the write `change` took the place of. */
export function replacedBy(change: string, features: readonly OwnedFeature[]): Document {
  return { ...writtenAs(features), $nor: [markedWith(change)] };
}
