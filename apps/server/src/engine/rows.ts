import type { GroupRowsPage } from '@nlpql/api';
import {
  EVIDENCE_BATCH,
  formulaOf,
  isTimed,
  leavesOf,
  resultLeavesOf,
  rowsInWords,
  rowsOfGroups,
  rowsOfResults,
} from '@nlpql/evaluator';
import type {
  Clause,
  Context,
  GroupRows,
  ResultLeaf,
  RowEntry,
  StoredResult,
} from '@nlpql/evaluator';
import { jobChanged } from '../stores/jobs.ts';
import type { CachedJob } from './cached-job.ts';
import { readSlice } from './evidence.ts';
import { countResults } from './groups.ts';
import type { GroupCounts } from './groups.ts';

interface Cursor {
  readonly group: number;
  readonly row: number;
}

export interface RowsRequest {
  readonly context: Context;
  readonly clause: Clause;
  /** Only this group's rows. */
  readonly group?: string;
  readonly from: Cursor;
  readonly limit: number;
}

export interface RowsPage {
  readonly groups: GroupRowsPage[];
  readonly results: StoredResult[];
  readonly next: Cursor | null;
}

/** The rows of one group that are on the page, before their results are fetched. */
type Part = GroupCounts & Omit<GroupRowsPage, 'rows'> & { readonly rows: readonly RowEntry[][] };

type Lookup = (entry: RowEntry) => StoredResult | undefined;

/** Fetches only the stretches of a very large group that the rows name. */
async function lookUpStretches(
  job: CachedJob,
  context: Context,
  part: Part,
  signal?: AbortSignal,
): Promise<Lookup> {
  const found = new Map<string, StoredResult>();
  const keyOf = (leaf: ResultLeaf, index: number): string => `${index} ${leaf.key}`;
  for (const { leaf, index: offset } of part.rows.flat()) {
    if (found.has(keyOf(leaf, offset))) continue;
    const slice = { offset, limit: part.rows.length };
    const [results = []] = await readSlice(
      job,
      { context, group: part.id, leaves: [leaf] },
      slice,
      signal,
    );
    results.forEach((result, i) => found.set(keyOf(leaf, offset + i), result));
  }
  return ({ leaf, index }) => found.get(keyOf(leaf, index));
}

async function lookUp(
  job: CachedJob,
  context: Context,
  leaves: readonly ResultLeaf[],
  parts: readonly Part[],
  signal?: AbortSignal,
): Promise<Map<string, Lookup>> {
  const isSmall = ({ counts }: Part): boolean => counts.reduce((a, b) => a + b, 0) < EVIDENCE_BATCH;
  const positions = new Map(leaves.map(({ key }, i) => [key, i]));
  const lookups = new Map<string, Lookup>();
  const groups = parts.filter(isSmall).map(({ id }) => id);
  for await (const { id, results } of job.reader.evidence({ context, leaves, groups }, signal)) {
    lookups.set(id, ({ leaf, index }) => results[positions.get(leaf.key) ?? -1]?.[index]);
  }
  for (const part of parts) {
    if (!isSmall(part)) lookups.set(part.id, await lookUpStretches(job, context, part, signal));
  }
  return lookups;
}

/** Partners depend on days, so the rows of a timed clause are built from the groups' results. */
async function timedRowsOf(
  job: CachedJob,
  context: Context,
  clause: Clause,
  groups: readonly string[],
  signal?: AbortSignal,
): Promise<Map<string, GroupRows>> {
  const leaves = resultLeavesOf(clause);
  const rowsOf = rowsOfResults(leaves);
  const known = new Map<string, GroupRows>();
  for await (const { id, results } of job.reader.evidence({ context, leaves, groups }, signal)) {
    known.set(id, rowsOf(results));
  }
  return known;
}

/** A page of the minimal rows. Without time, counts say which results it needs, and it fetches only those. */
export async function listRows(
  job: CachedJob,
  { context, clause, group, from, limit }: RowsRequest,
  signal?: AbortSignal,
): Promise<RowsPage> {
  const leaves = leavesOf(clause);
  const cohort =
    group === undefined
      ? await job.cohort(context, { where: formulaOf(clause) }, signal)
      : undefined;
  const ids = cohort
    ? await cohort.ids({ offset: from.group, limit }, signal)
    : [group ?? ''].slice(from.group);
  const rowsOf = rowsOfGroups(leaves);
  const counts = await countResults(job, context, ids, leaves, signal);
  let before = -from.row;
  const onPage = counts.filter((each) => {
    const starts = before < limit;
    before += rowsOf(each.counts).count(clause);
    return starts;
  });
  const timed = leaves.some(isTimed)
    ? await timedRowsOf(
        job,
        context,
        clause,
        onPage.map(({ id }) => id),
        signal,
      )
    : undefined;
  const parts: Part[] = [];
  let next = from;
  let room = limit;
  for (const counted of counts) {
    if (room === 0) break;
    const rows = timed?.get(counted.id) ?? rowsOf(counted.counts);
    const total = rows.count(clause);
    const first = next.row;
    const length = Math.max(0, Math.min(room, total - first));
    room -= length;
    next =
      first + length < total
        ? { group: next.group, row: first + length }
        : { group: next.group + 1, row: 0 };
    if (length === 0) continue;
    if (timed && !timed.has(counted.id)) throw jobChanged(job.reader.id);
    const entries = Array.from({ length }, (_, i) => rows.row(clause, first + i));
    parts.push({
      ...counted,
      total,
      first,
      rows: entries,
      maximal: String(rows.maximal(clause)),
      words: rowsInWords(rows, clause),
    });
  }

  const lookups = timed
    ? new Map<string, Lookup>([...timed].map(([id, rows]) => [id, (entry) => rows.result(entry)]))
    : await lookUp(job, context, resultLeavesOf(clause), parts, signal);
  const results = new Map<StoredResult, number>();
  const groups = parts.map(({ counts: _counts, rows, ...part }) => ({
    ...part,
    rows: rows.map((row) =>
      row.map((entry) => {
        const result = lookups.get(part.id)?.(entry);
        if (!result) throw jobChanged(job.reader.id);
        if (!results.has(result)) results.set(result, results.size);
        return { feature: entry.feature, tiled: entry.tiled, result: results.get(result) ?? 0 };
      }),
    ),
  }));
  return {
    groups,
    results: [...results.keys()],
    next: next.group < (cohort?.total ?? 1) && ids.length > 0 ? next : null,
  };
}
