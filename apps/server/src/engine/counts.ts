import {
  distinctLeaves,
  featureLeaf,
  leavesNeedingDays,
  leavesOf,
  leavesOfFile,
  overlapsOf,
  totalsOf,
  withAndWithoutDays,
} from '@nlpql/evaluator';
import type {
  Clause,
  ClauseTotals,
  Compilation,
  Context,
  Leaf,
  Overlaps,
  ResultLeaf,
} from '@nlpql/evaluator';
import type { CachedJob } from './cached-job.ts';

/** The groups and rows of every define that can run, from one pass over the job. */
export async function countDefines(
  job: CachedJob,
  compilation: Compilation,
  signal?: AbortSignal,
): Promise<(ClauseTotals & { name: string })[]> {
  const defines = compilation.defines.flatMap(({ name, clause }) =>
    clause ? [{ name, clause }] : [],
  );
  const table = await job.tallies(compilation.context, leavesOfFile(compilation), signal);
  const totals = totalsOf(
    defines.map(({ clause }) => clause),
    table,
  );
  return defines.map(({ name }, i) => ({ name, groups: 0, rows: 0, ...totals[i] }));
}

export async function countOverlaps(
  job: CachedJob,
  context: Context,
  leaves: readonly Leaf[],
  signal?: AbortSignal,
): Promise<Overlaps> {
  const [table, size] = await Promise.all([
    job.tallies(context, leaves, signal),
    job.size(context, signal),
  ]);
  return overlapsOf(
    table,
    distinctLeaves(leaves).map(({ key }) => key),
    size.groups,
  );
}

/** How many of the results whose day the clause needs have none. */
export async function countUndated(
  job: CachedJob,
  context: Context,
  clause: Clause,
  signal?: AbortSignal,
): Promise<number> {
  const count = async (leaves: readonly ResultLeaf[]): Promise<number> => {
    const clauses = leaves.flatMap(withAndWithoutDays);
    const totals = totalsOf(clauses, await job.tallies(context, leavesOf(...clauses), signal));
    return totals.reduce((sum, { rows }, i) => (i % 2 === 0 ? sum + rows : sum - rows), 0);
  };
  const leaves = leavesNeedingDays(clause);
  // Most features have a day throughout, and that answer stays cached while a threshold moves.
  const most =
    leaves.length > 0 ? await count(leaves.map(({ feature }) => featureLeaf(feature))) : 0;
  return most > 0 ? count(leaves) : 0;
}
