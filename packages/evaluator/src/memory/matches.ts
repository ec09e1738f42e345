import type { ResultLeaf } from '../plan/leaf.ts';
import type { Context } from '../syntax/tree.ts';
import { compareText } from '../values.ts';
import { resultTest } from './condition.ts';
import { NO_GROUP } from './table.ts';
import type { JobTables } from './table.ts';

/** A job, and what its results are grouped by. */
export interface Grouping<Ids = readonly string[]> {
  readonly job: JobTables<Ids>;
  readonly context: Context;
  /** Timed leaves need be right only for these groups, in rising order. */
  readonly only?: readonly number[];
  /** Called before each leaf is worked out. It may throw, to end work that takes too long. */
  readonly checkpoint?: () => void;
}

/** Counting needs to know only how many groups there are. */
export type Counting = Grouping<{ readonly length: number }>;

/** The results of a leaf's feature: the group of each, and the test that the leaf makes, if any. */
function resultsOf(
  { job, context, checkpoint }: Counting,
  leaf: ResultLeaf,
): { groups: Uint32Array; test?: (result: number) => boolean } {
  checkpoint?.();
  const table = job.features.get(leaf.feature);
  if (!table) return { groups: new Uint32Array(0) };
  return {
    groups: table.groups[context],
    test: leaf.condition && resultTest(leaf.condition, table),
  };
}

/** For each result of the leaf's feature, its group; `NO_GROUP` if it has none or fails the test. */
export function matchesOf(grouping: Counting, leaf: ResultLeaf): Uint32Array {
  const { groups, test } = resultsOf(grouping, leaf);
  if (!test) return groups;
  const matches = groups.slice();
  for (let result = 0; result < matches.length; result++)
    if (!test(result)) matches[result] = NO_GROUP;
  return matches;
}

/** The position of an id in `groupIds`, if the job has it. */
function groupNumberOf(ids: readonly string[], id: string): number | undefined {
  let low = 0;
  let high = ids.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (compareText(ids[middle] ?? '', id) < 0) low = middle + 1;
    else high = middle;
  }
  return ids[low] === id ? low : undefined;
}

/** The positions in `groupIds` of those of these groups that the job has, in rising order. */
export function groupNumbersOf({ job, context }: Grouping, ids: readonly string[]): Uint32Array {
  const numbers = new Uint32Array(ids.length);
  let found = 0;
  for (const id of ids) {
    const number = groupNumberOf(job.groupIds[context], id);
    if (number !== undefined) numbers[found++] = number;
  }
  return numbers
    .subarray(0, found)
    .toSorted()
    .filter((number, i, all) => number !== all[i - 1]);
}

/** For each group of the job, 1 if it is one of these. */
export function markGroups(grouping: Grouping, ids: readonly string[]): Uint8Array {
  const marks = new Uint8Array(grouping.job.groupIds[grouping.context].length);
  for (const group of groupNumbersOf(grouping, ids)) marks[group] = 1;
  return marks;
}

/** A leaf's results, sorted by the places of their groups. Place 0 is for groups that are not wanted. */
function sortByPlace(
  grouping: Grouping,
  leaf: ResultLeaf,
  placeOf: (group: number) => number,
  last: number,
): { results: Uint32Array; ends: Uint32Array } {
  const { groups, test } = resultsOf(grouping, leaf);
  const found: number[] = [];
  const ends = new Uint32Array(last + 2);
  for (let result = 0; result < groups.length; result++) {
    const place = placeOf(groups[result] ?? NO_GROUP);
    if (place === 0 || (test && !test(result))) continue;
    found.push(result);
    ends[place + 1] = (ends[place + 1] ?? 0) + 1;
  }
  // Each entry is where its place starts, until its results have been put there.
  for (let place = 1; place <= last; place++)
    ends[place] = (ends[place] ?? 0) + (ends[place - 1] ?? 0);
  const results = new Uint32Array(found.length);
  for (const result of found) {
    const place = placeOf(groups[result] ?? NO_GROUP);
    results[ends[place] ?? 0] = result;
    ends[place] = (ends[place] ?? 0) + 1;
  }
  return { results, ends };
}

/**
 * Each of the groups that has any, sorted by id, with its results of each leaf in `_id` order. The
 * lists are made as they are asked for: all at once they would take more memory than the job.
 */
export function* resultsByGroup(
  grouping: Grouping,
  leaves: readonly ResultLeaf[],
  ids: readonly string[],
): Generator<[string, number[][]]> {
  const all = grouping.job.groupIds[grouping.context];
  const wanted = groupNumbersOf(grouping, ids);
  // An export asks for one stretch of the groups after another, and needs no room for the others.
  const [first = 0, last = -1] = [wanted[0], wanted.at(-1)];
  const places = new Uint32Array(last - first + 1);
  wanted.forEach((group, i) => (places[group - first] = i + 1));
  const placeOf = (group: number): number =>
    group < first || group > last ? 0 : (places[group - first] ?? 0);
  const sorted = leaves.map((leaf) => sortByPlace(grouping, leaf, placeOf, wanted.length));
  for (let i = 0; i < wanted.length; i++) {
    const lists = sorted.map(({ results, ends }) => {
      const list: number[] = [];
      for (let at = ends[i] ?? 0; at < (ends[i + 1] ?? 0); at++) list.push(results[at] ?? 0);
      return list;
    });
    if (lists.some(({ length }) => length > 0)) yield [all[wanted[i] ?? 0] ?? '', lists];
  }
}
