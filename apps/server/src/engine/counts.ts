import { distinctLeaves, leavesOfFile, overlapsOf, totalsOf } from '@nlpql/evaluator';
import type { Compilation, Context, Leaf, Overlaps, ClauseTotals } from '@nlpql/evaluator';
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
