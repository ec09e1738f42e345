import { isTimed, leavesOf, resultLeavesOf, rowsOfGroups } from '@nlpql/evaluator';
import { cohortIds } from '../../engine/walk.ts';
import { bytesIn, countPlaces } from '../../stores/result-places.ts';
import type { GroupPlaces, JobReader, PlaceFinder } from '../../stores/store.ts';
import type { Statement } from '../documents.ts';
import type { GroupsBatch } from './batch.ts';

export interface PlacedJob {
  readonly job: JobReader;
  readonly finder: PlaceFinder;
  readonly signal?: AbortSignal;
}

export interface CountedBatch extends GroupsBatch {
  readonly places: number[];
  readonly counts: number[];
  readonly groups: string[];
  rows: number;
  /** The JSON of its results. */
  bytes: number;
}

/** Each kept group with its number of rows. The ids of rows count on, so a batch must know its first. */
async function* countedGroups(
  { job, finder, signal }: PlacedJob,
  { context, clause }: Statement,
): AsyncGenerator<GroupPlaces & { readonly rows: number }> {
  const leaves = resultLeavesOf(clause);
  const hasTime = leavesOf(clause).some(isTimed);
  const counted = hasTime ? leavesOf(clause) : leaves;
  const rowsOf = rowsOfGroups(counted);
  for await (const groups of cohortIds(job, context, clause, signal)) {
    const timed = hasTime
      ? await job.counts({ context, leaves: counted, groups }, signal)
      : undefined;
    for await (const { id, places } of finder.evidence({ context, leaves, groups }, signal))
      yield { id, places, rows: rowsOf(timed?.get(id) ?? places.map(countPlaces)).count(clause) };
  }
}

/** The statement's groups in order, in batches of at most `most` bytes or of one group. */
export async function* groupBatches(
  job: PlacedJob,
  statement: Statement,
  firstRowsBefore: number,
  most: number,
): AsyncGenerator<CountedBatch> {
  const after = (rowsBefore: number): CountedBatch => ({
    statement,
    rowsBefore,
    rows: 0,
    bytes: 0,
    groups: [],
    counts: [],
    places: [],
  });
  let batch = after(firstRowsBefore);
  for await (const { id, places, rows } of countedGroups(job, statement)) {
    const bytes = places.reduce((sum, each) => sum + bytesIn(each), 0);
    if (batch.groups.length > 0 && batch.bytes + bytes > most) {
      yield batch;
      batch = after(batch.rowsBefore + batch.rows);
    }
    batch.groups.push(id);
    batch.rows += rows;
    batch.bytes += bytes;
    for (const each of places) {
      batch.counts.push(countPlaces(each));
      for (const number of each) batch.places.push(number);
    }
  }
  if (batch.groups.length > 0) yield batch;
}
