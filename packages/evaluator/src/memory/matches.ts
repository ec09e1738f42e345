import type { Leaf } from '../plan/leaf.ts';
import type { Context } from '../syntax/tree.ts';
import { compareText } from '../values.ts';
import { rowTest } from './condition.ts';
import { NO_GROUP } from './table.ts';
import type { JobTables } from './table.ts';

/** A job, and what its results are grouped by. */
export interface Grouping {
  readonly job: JobTables;
  readonly context: Context;
  /** Called before each leaf is worked out. It may throw, to end work that takes too long. */
  readonly checkpoint?: () => void;
}

/** The results of a leaf that join a group: their rows in the feature's table, and their groups. */
export interface Matches {
  readonly rows: Uint32Array;
  readonly groups: Uint32Array;
}

/** With `wanted`, only the results of groups that it marks. */
export function matchesOf(grouping: Grouping, leaf: Leaf, wanted?: Uint8Array): Matches {
  const { job, context } = grouping;
  grouping.checkpoint?.();
  const table = job.features.get(leaf.feature);
  const all = table?.groups[context] ?? new Uint32Array(0);
  const test = table && leaf.condition && rowTest(leaf.condition, table);
  const rows = new Uint32Array(all.length);
  const groups = new Uint32Array(all.length);
  let found = 0;
  for (let row = 0; row < all.length; row++) {
    const group = all[row] ?? NO_GROUP;
    if (group === NO_GROUP || (wanted && wanted[group] === 0) || (test && !test(row))) continue;
    rows[found] = row;
    groups[found++] = group;
  }
  return { rows: rows.subarray(0, found), groups: groups.subarray(0, found) };
}

/** The position of an id in `groupIds`, if the job has it. */
function positionOf(ids: readonly string[], id: string): number | undefined {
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
    const position = positionOf(job.groupIds[context], id);
    if (position !== undefined) marks[position] = 1;
  }
  return marks;
}

/** For each of the groups that has any, its rows of each leaf in `_id` order. */
export function rowsByGroup(
  grouping: Grouping,
  leaves: readonly Leaf[],
  ids: readonly string[],
): Map<string, number[][]> {
  const wanted = markGroups(grouping, ids);
  const all = grouping.job.groupIds[grouping.context];
  const byGroup = new Map<string, number[][]>();
  leaves.forEach((leaf, position) => {
    const { rows, groups } = matchesOf(grouping, leaf, wanted);
    groups.forEach((group, i) => {
      const id = all[group] ?? '';
      const lists = byGroup.get(id) ?? leaves.map(() => []);
      byGroup.set(id, lists);
      lists[position]?.push(rows[i] ?? 0);
    });
  });
  return byGroup;
}
