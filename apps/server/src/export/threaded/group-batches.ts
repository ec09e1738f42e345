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
  readonly rows: number;
  /** The JSON of its results. */
  readonly bytes: number;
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
  const [groups, counts, places]: [string[], number[], number[]] = [[], [], []];
  let [rowsBefore, rows, bytes] = [firstRowsBefore, 0, 0];
  const take = (): CountedBatch => {
    const batch = {
      statement,
      rowsBefore,
      rows,
      bytes,
      groups: groups.splice(0),
      counts: new Uint32Array(counts),
      places: new Float64Array(places),
    };
    [rowsBefore, rows, bytes] = [rowsBefore + rows, 0, 0];
    counts.length = places.length = 0;
    return batch;
  };
  for await (const group of countedGroups(job, statement)) {
    const size = group.places.reduce((sum, each) => sum + bytesIn(each), 0);
    if (groups.length > 0 && bytes + size > most) yield take();
    groups.push(group.id);
    rows += group.rows;
    bytes += size;
    for (const each of group.places) {
      counts.push(countPlaces(each));
      for (const number of each) places.push(number);
    }
  }
  if (groups.length > 0) yield take();
}
