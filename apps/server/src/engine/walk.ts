import { formulaOf, isTimed, leavesOf, resultLeavesOf, rowsOfResults } from '@nlpql/evaluator';
import type { Clause, Context } from '@nlpql/evaluator';
import type { RowResult } from '@nlpql/evaluator/documents';
import { jobChanged } from '../stores/jobs.ts';
import type { JobReader } from '../stores/store.ts';

/** Groups whose evidence is asked for at once. Without an index, each batch is a pass over the job. */
const BATCH = 25_000;

export interface KeptGroup {
  readonly id: string;
  /** Built one at a time. */
  readonly rows: Iterable<RowResult[]>;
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
  const leaves = resultLeavesOf(clause);
  const dates = leavesOf(clause).some(isTimed);
  const rowsOf = rowsOfResults(leaves);
  const cohort = await job.cohort(context, { where: formulaOf(clause) }, signal);
  let walked = 0;
  for (let offset = 0; offset < cohort.total; offset += BATCH) {
    const groups = await cohort.ids({ offset, limit: BATCH }, signal);
    for await (const { id, results } of job.evidence(
      { context, leaves, groups, idsOnly, dates },
      signal,
    )) {
      const rows = rowsOf(results);
      const count = rows.count(clause);
      if (count === 0) throw jobChanged(job.id);
      walked++;
      function* build(): Generator<RowResult[]> {
        for (let row = 0; row < count; row++) {
          yield rows
            .row(clause, row)
            .map((entry) => ({ feature: entry.feature, result: rows.result(entry) }));
        }
      }
      yield { id, rows: { [Symbol.iterator]: build } };
    }
  }
  if (walked !== cohort.total) throw jobChanged(job.id);
}
