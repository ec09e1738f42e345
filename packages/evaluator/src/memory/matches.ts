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
export function groupNumberOf(ids: readonly string[], id: string): number | undefined {
  let low = 0;
  let high = ids.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (compareText(ids[middle] ?? '', id) < 0) low = middle + 1;
    else high = middle;
  }
  return ids[low] === id ? low : undefined;
}

/** For each group of the job, 1 if it is one of these. */
export function markGroups({ job, context }: Grouping, ids: readonly string[]): Uint8Array {
  const marks = new Uint8Array(job.groupIds[context].length);
  for (const id of ids) {
    const position = groupNumberOf(job.groupIds[context], id);
    if (position !== undefined) marks[position] = 1;
  }
  return marks;
}

/** For each of the groups that has any, its results of each leaf in `_id` order. */
export function resultsByGroup(
  grouping: Grouping,
  leaves: readonly ResultLeaf[],
  ids: readonly string[],
): Map<string, number[][]> {
  const wanted = markGroups(grouping, ids);
  const all = grouping.job.groupIds[grouping.context];
  const byGroup = new Map<string, number[][]>();
  leaves.forEach((leaf, position) => {
    const { groups, test } = resultsOf(grouping, leaf);
    for (let result = 0; result < groups.length; result++) {
      const group = groups[result] ?? NO_GROUP;
      if (group === NO_GROUP || wanted[group] === 0 || (test && !test(result))) continue;
      const id = all[group] ?? '';
      const lists = byGroup.get(id) ?? leaves.map(() => []);
      byGroup.set(id, lists);
      lists[position]?.push(result);
    }
  });
  return byGroup;
}
