import { formulaOf, leavesOf, rowsOfGroups } from '@nlpql/evaluator';
import type { Clause, Context, StoredResult } from '@nlpql/evaluator';
import { jobChanged } from '../stores/jobs.ts';
import type { JobReader } from '../stores/store.ts';

/** Groups whose evidence is asked for at once. Without an index, each batch is a pass over the job. */
const BATCH = 25_000;

export interface RowEntry {
  /** What the expression calls it: its feature, or the outermost define that it came through. */
  readonly feature: string;
  readonly result: StoredResult;
}

export interface KeptGroup {
  readonly id: string;
  /** Built one at a time. */
  readonly rows: Iterable<RowEntry[]>;
}

export interface WalkOptions {
  /** The results need hold no more than their `_id`. */
  readonly idsOnly?: boolean;
  readonly signal?: AbortSignal;
}

/** Every kept group with its minimal rows, sorted by id. It holds one group's results at a time. */
export async function* walkCohort(
  job: JobReader,
  context: Context,
  clause: Clause,
  { idsOnly, signal }: WalkOptions = {},
): AsyncGenerator<KeptGroup> {
  const leaves = leavesOf(clause);
  const positions = new Map(leaves.map(({ key }, i) => [key, i]));
  const rowsOf = rowsOfGroups(leaves);
  const cohort = await job.cohort(context, { where: formulaOf(clause) }, signal);
  let walked = 0;
  for (let offset = 0; offset < cohort.total; offset += BATCH) {
    const groups = await cohort.ids({ offset, limit: BATCH }, signal);
    for await (const { id, results } of job.evidence(
      { context, leaves, groups, idsOnly },
      signal,
    )) {
      const rows = rowsOf(results.map(({ length }) => length));
      const count = rows.count(clause);
      if (count === 0) throw jobChanged(job.id);
      walked++;
      function* build(): Generator<RowEntry[]> {
        for (let row = 0; row < count; row++) {
          yield rows.row(clause, row).map(({ feature, leaf, index }) => ({
            feature,
            result: results[positions.get(leaf.key) ?? -1]?.[index] ?? {},
          }));
        }
      }
      yield { id, rows: { [Symbol.iterator]: build } };
    }
  }
  if (walked !== cohort.total) throw jobChanged(job.id);
}
