import type { Context, Formula, GroupQuery, Leaf, Slice } from '@nlpql/evaluator';
import { distinctLeaves } from '@nlpql/evaluator';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';
import type { CachedJob } from './cached-job.ts';

export interface GroupCounts {
  readonly id: string;
  /** Its number of results of each leaf asked about. */
  readonly counts: number[];
}

/** The groups' counts, in the order given. */
export async function countResults(
  job: CachedJob,
  context: Context,
  ids: readonly string[],
  leaves: readonly Leaf[],
  signal?: AbortSignal,
): Promise<GroupCounts[]> {
  const distinct = distinctLeaves(leaves);
  const keys = distinct.map(({ key }) => key);
  const counts = await job.remember(
    ['counts', context, ids, keys],
    (shared) => job.reader.counts({ context, leaves: distinct, groups: ids }, shared),
    { signal, sizeOf: () => 1000 + ids.length * (100 + keys.length * 8) },
  );
  const positions = new Map(keys.map((key, i) => [key, i]));
  return ids.map((id) => ({
    id,
    counts: leaves.map(({ key }) => counts.get(id)?.[positions.get(key) ?? -1] ?? 0),
  }));
}

export interface GroupsRequest extends GroupQuery, Slice {
  readonly context: Context;
  readonly leaves: readonly Leaf[];
}

export async function listGroups(
  job: CachedJob,
  request: GroupsRequest,
  signal?: AbortSignal,
): Promise<{ total: number; groups: GroupCounts[] }> {
  const { context, leaves } = request;
  const cohort = await job.cohort(context, request, signal);
  const ids = await cohort.ids(request, signal);
  return { total: cohort.total, groups: await countResults(job, context, ids, leaves, signal) };
}

export interface SampleRequest {
  readonly context: Context;
  readonly where: Formula;
  readonly seed: number;
  readonly size: number;
}

/** The first `size` steps of a seeded Fisher-Yates shuffle of the cohort, in the order drawn. */
export async function drawSample(
  job: CachedJob,
  { context, where, seed, size }: SampleRequest,
  signal?: AbortSignal,
): Promise<{ total: number; ids: string[] }> {
  const cohort = await job.cohort(context, { where }, signal);
  const { total } = cohort;
  const random = mersenne(seed);
  const swapped = new Map<number, number>();
  const positions = Array.from({ length: Math.min(size, total) }, (_, i) => {
    const pick = uniformInt(random, i, total - 1);
    const position = swapped.get(pick) ?? pick;
    swapped.set(pick, swapped.get(i) ?? i);
    return position;
  });
  const ids = new Map<number, string[]>();
  for (const offset of positions.toSorted((a, b) => a - b))
    ids.set(offset, await cohort.ids({ offset, limit: 1 }, signal));
  return { total, ids: positions.flatMap((position) => ids.get(position) ?? []) };
}
