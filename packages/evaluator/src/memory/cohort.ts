import { hasBit } from '../plan/bit-sets.ts';
import { isTimed, resultLeavesUnder } from '../plan/clause.ts';
import type { Leaf } from '../plan/clause.ts';
import { formulaLeaves } from '../plan/formula.ts';
import type { ResultLeaf } from '../plan/leaf.ts';
import { matchesSearch } from '../plan/query.ts';
import type { GroupQuery } from '../plan/query.ts';
import { markGroups, matchesOf, groupNumbersOf, resultsByGroup } from './matches.ts';
import type { Grouping } from './matches.ts';
import { NO_GROUP } from './table.ts';
import { groupsPassing, timedGroupsOf } from './timed.ts';

/** For each group, how many of its results satisfy at least one of the leaves. */
function resultCounts(grouping: Grouping, leaves: readonly ResultLeaf[]): Uint32Array {
  const counts = new Uint32Array(grouping.job.groupIds[grouping.context].length);
  const counted = new Map<string, Uint8Array>();
  for (const leaf of leaves) {
    const seen =
      counted.get(leaf.feature) ??
      new Uint8Array(grouping.job.features.get(leaf.feature)?.size ?? 0);
    counted.set(leaf.feature, seen);
    matchesOf(grouping, leaf).forEach((group, result) => {
      if (group === NO_GROUP || seen[result] === 1) return;
      counts[group] = (counts[group] ?? 0) + 1;
      seen[result] = 1;
    });
  }
  return counts;
}

/** The groups that a query keeps, in its order, as positions in the job's `groupIds`. */
export function keptGroups(
  grouping: Grouping,
  { where, among, search, sort }: GroupQuery,
): Uint32Array {
  const ids = grouping.job.groupIds[grouping.context];
  const bits = groupsPassing(grouping, where);
  const wanted = among && markGroups(grouping, among);
  const found = search ? matchesSearch(search) : undefined;
  const kept = new Uint32Array(ids.length);
  let total = 0;
  for (let group = 0; group < ids.length; group++) {
    if (!hasBit(bits, group) || wanted?.[group] === 0) continue;
    if (!found || found(ids[group] ?? '')) kept[total++] = group;
  }
  if (sort !== 'results') return kept.slice(0, total);
  const counts = resultCounts(grouping, resultLeavesUnder(formulaLeaves(where)));
  return kept.slice(0, total).sort((a, b) => (counts[b] ?? 0) - (counts[a] ?? 0) || a - b);
}

/** For each of the groups that has any, its number of rows of each leaf. */
export function countsByGroup(
  grouping: Grouping,
  leaves: readonly Leaf[],
  ids: readonly string[],
): Map<string, number[]> {
  const plain = leaves.flatMap((leaf) => (isTimed(leaf) ? [] : [leaf]));
  const results = new Map(resultsByGroup(grouping, plain, ids));
  const all = grouping.job.groupIds[grouping.context];
  const only = [...groupNumbersOf(grouping, ids)];
  const narrowed = { ...grouping, only };
  let next = 0;
  const counters = leaves.map((leaf): ((group: number) => number) => {
    if (!isTimed(leaf)) {
      const position = next++;
      return (group) => results.get(all[group] ?? '')?.[position]?.length ?? 0;
    }
    const rows = new Map<number, number>();
    for (const group of timedGroupsOf(narrowed, leaf)) rows.set(group, (rows.get(group) ?? 0) + 1);
    return (group) => rows.get(group) ?? 0;
  });
  const counts = only.map(
    (group) => [all[group] ?? '', counters.map((count) => count(group))] as const,
  );
  return new Map(counts.filter(([, own]) => own.some((count) => count > 0)));
}
