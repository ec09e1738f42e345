import { formulaOf, isTimed, leavesOf, resultLeavesOf, rowsOfResults } from '@nlpql/evaluator';
import type { Clause, Context, GroupRows } from '@nlpql/evaluator';
import type { RowResult } from '@nlpql/evaluator/documents';
import { jobChanged } from '../stores/jobs.ts';
import type { GroupResults, JobReader } from '../stores/store.ts';

/** Groups whose evidence is asked for at once. Without an index, each batch is a pass over the job. */
const BATCH = 25_000;

export interface KeptGroup {
  readonly id: string;
  /** Built one at a time. */
  readonly rows: Iterable<RowResult[]> & { readonly count: number };
}

export interface WalkOptions {
  /** The results need hold no more than their `_id`. */
  readonly idsOnly?: boolean;
  readonly signal?: AbortSignal;
}

/** Gives a group's minimal rows from its results of each of `resultLeavesOf(clause)`. */
export function rowBuilder(
  clause: Clause,
): (results: GroupResults['results']) => KeptGroup['rows'] {
  const rowsOf = rowsOfResults(resultLeavesOf(clause));
  return (results) => {
    const rows = rowsOf(results);
    const count = rows.count(clause);
    return { count, [Symbol.iterator]: () => buildRows(rows, clause, count) };
  };
}

function* buildRows(rows: GroupRows, clause: Clause, count: number): Generator<RowResult[]> {
  for (let row = 0; row < count; row++) {
    yield rows
      .row(clause, row)
      .map((entry) => ({ feature: entry.feature, result: rows.result(entry) }));
  }
}

/** The ids of the kept groups in order, a batch at a time. */
export async function* cohortIds(
  job: JobReader,
  context: Context,
  clause: Clause,
  signal?: AbortSignal,
): AsyncGenerator<string[]> {
  const cohort = await job.cohort(context, { where: formulaOf(clause) }, signal);
  for (let offset = 0; offset < cohort.total; offset += BATCH) {
    const groups = await cohort.ids({ offset, limit: BATCH }, signal);
    if (groups.length !== Math.min(BATCH, cohort.total - offset)) throw jobChanged(job.id);
    yield groups;
  }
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
  const rowsOf = rowBuilder(clause);
  for await (const groups of cohortIds(job, context, clause, signal)) {
    let walked = 0;
    for await (const { id, results } of job.evidence(
      { context, leaves, groups, idsOnly, dates },
      signal,
    )) {
      const rows = rowsOf(results);
      if (rows.count === 0) throw jobChanged(job.id);
      walked++;
      yield { id, rows };
    }
    if (walked !== groups.length) throw jobChanged(job.id);
  }
}
