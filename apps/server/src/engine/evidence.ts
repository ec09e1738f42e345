import {
  distinctLeaves,
  EVIDENCE_BATCH,
  isTimed,
  resultLeavesUnder,
  rowsOfResults,
  timedEvidence,
} from '@nlpql/evaluator';
import type { Context, Leaf, ResultLeaf, Slice, StoredResult, TimeDetails } from '@nlpql/evaluator';
import type { CachedJob } from './cached-job.ts';
import { countResults } from './groups.ts';

export interface GroupRequest<Each = Leaf> {
  readonly context: Context;
  readonly group: string;
  readonly leaves: readonly Each[];
}

/** One group's results of each leaf: a slice of them, or all. */
export async function readSlice(
  job: CachedJob,
  { context, group, leaves }: GroupRequest<ResultLeaf>,
  slice: Slice | undefined,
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
  readonly time?: TimeDetails;
}

/** One query serves nearly every group. A very large one is counted, then read a leaf at a time. */
export async function evidenceOf(
  job: CachedJob,
  request: GroupRequest & Slice,
  signal?: AbortSignal,
): Promise<LeafEvidence[]> {
  const { context, group, offset, limit } = request;
  const leaves = resultLeavesUnder(request.leaves);
  const timed = distinctLeaves(request.leaves.filter(isTimed));
  const first = await readSlice(
    job,
    { context, group, leaves },
    // Any result may be a partner, so a timed leaf needs them all.
    timed.length > 0 ? undefined : { offset: 0, limit: EVIDENCE_BATCH },
    signal,
  );
  const whole =
    timed.length > 0 || first.reduce((sum, { length }) => sum + length, 0) < EVIDENCE_BATCH;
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
  const rows = rowsOfResults(leaves)(first);
  for (const leaf of timed) byKey.set(leaf.key, timedEvidence(leaf, rows, request));
  return request.leaves.flatMap(({ key }) => byKey.get(key) ?? []);
}
