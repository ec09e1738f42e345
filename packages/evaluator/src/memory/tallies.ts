import type { Leaf } from '../plan/clause.ts';
import type { TallyTable } from '../plan/query.ts';
import { resultsByLeafSet } from './leaf-sets.ts';
import type { Counting } from './matches.ts';
import { NO_GROUP } from './table.ts';

/** The groups that were in `parent` and have `count` results of `leafSet`. */
interface GroupClass {
  readonly parent?: GroupClass;
  readonly leafSet: number;
  readonly count: number;
  groups: number;
  /** The classes that the current leaf set splits from it, as positions, by count. */
  splits: number[];
  splitBy: number;
}

/** How many groups have each list of counts. All start alike, and each leaf set splits them further. */
export function talliesOf(grouping: Counting, leaves: readonly Leaf[]): TallyTable {
  const total = grouping.job.groupIds[grouping.context].length;
  const root: GroupClass = { leafSet: -1, count: 0, groups: total, splits: [], splitBy: -1 };
  const classes = [root];
  const classOf = new Uint32Array(total);
  const counts = new Uint32Array(total);
  const leafSets: (readonly number[])[] = [];
  for (const { leaves: satisfied, groups } of resultsByLeafSet(grouping, leaves)) {
    const position = leafSets.push(satisfied) - 1;
    for (let i = 0; i < groups.length; i++) {
      const group = groups[i] ?? 0;
      if (group !== NO_GROUP) counts[group] = (counts[group] ?? 0) + 1;
    }
    for (let i = 0; i < groups.length; i++) {
      const group = groups[i] ?? 0;
      const count = group === NO_GROUP ? 0 : (counts[group] ?? 0);
      if (count === 0) continue;
      counts[group] = 0;
      const parent = classes[classOf[group] ?? 0] ?? root;
      if (parent.splitBy !== position) [parent.splits, parent.splitBy] = [[], position];
      const next = (parent.splits[count] ??=
        classes.push({ parent, leafSet: position, count, groups: 0, splits: [], splitBy: -1 }) - 1);
      parent.groups--;
      (classes[next] ?? root).groups++;
      classOf[group] = next;
    }
  }
  const tallies = classes
    .filter(({ parent, groups }) => parent && groups > 0)
    .map((each) => {
      const path: GroupClass[] = [];
      for (let step = each; step.parent; step = step.parent) path.push(step);
      return {
        leafSets: path.map(({ leafSet }) => leafSet),
        counts: path.map(({ count }) => count),
        groups: each.groups,
      };
    });
  return { leaves: leaves.map(({ key }) => key), leafSets, tallies };
}
