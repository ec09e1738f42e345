import { distinctLeaves, EVIDENCE_BATCH } from '@nlpql/evaluator';
import type { Context, Leaf, StoredResult, Slice } from '@nlpql/evaluator';
import type { CachedJob } from './cached-job.ts';
import { countResults } from './groups.ts';

export interface GroupRequest {
  readonly context: Context;
  readonly group: string;
  readonly leaves: readonly Leaf[];
}

/** A stretch of one group's results, for each leaf. */
export async function readSlice(
  job: CachedJob,
  { context, group, leaves }: GroupRequest,
  slice: Slice,
  signal?: AbortSignal,
): Promise<readonly (readonly StoredResult[])[]> {
  for await (const { results } of job.reader.evidence(
    { context, leaves, groups: [group], slice },
    signal,
  ))
    return results;
  return leaves.map(() => []);
}

export interface LeafEvidence {
  readonly total: number;
  readonly results: StoredResult[];
}

/** One query serves nearly every group. A very large one is counted, then read a leaf at a time. */
export async function evidenceOf(
  job: CachedJob,
  request: GroupRequest & Slice,
  signal?: AbortSignal,
): Promise<LeafEvidence[]> {
  const { context, group, offset, limit } = request;
  const leaves = distinctLeaves(request.leaves);
  const first = await readSlice(
    job,
    { context, group, leaves },
    { offset: 0, limit: EVIDENCE_BATCH },
    signal,
  );
  const whole = first.reduce((sum, { length }) => sum + length, 0) < EVIDENCE_BATCH;
  const totals = whole
    ? first.map(({ length }) => length)
    : (await countResults(job, context, [group], leaves, signal))[0]?.counts;
  const byKey = new Map<string, LeafEvidence>();
  for (const [i, leaf] of leaves.entries()) {
    const total = totals?.[i] ?? 0;
    const known = first[i] ?? [];
    const fetched =
      known.length >= Math.min(total, offset + limit) || offset >= total || limit === 0;
    const [results = []] = fetched
      ? [known.slice(offset, offset + limit)]
      : await readSlice(job, { context, group, leaves: [leaf] }, { offset, limit }, signal);
    byKey.set(leaf.key, { total, results: [...results] });
  }
  return request.leaves.flatMap(({ key }) => byKey.get(key) ?? []);
}
