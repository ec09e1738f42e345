import { formulaLeaves } from '../plan/formula.ts';
import type { Formula } from '../plan/formula.ts';
import { distinctLeaves } from '../plan/leaf.ts';
import type { Leaf } from '../plan/leaf.ts';
import { matchesSearch } from '../plan/query.ts';
import type { GroupQuery } from '../plan/query.ts';
import { markGroups, matchesOf } from './matches.ts';
import type { Grouping } from './matches.ts';
import { NO_GROUP } from './table.ts';

/** One bit for each group of the job: whether it passes. */
function passing(grouping: Grouping, root: Formula): Uint32Array {
  const words = Math.ceil(grouping.job.groupIds[grouping.context].length / 32);
  const known = new Map<string, Uint32Array>();
  const ofLeaf = (leaf: Leaf): Uint32Array => {
    const bits = new Uint32Array(words);
    const groups = matchesOf(grouping, leaf);
    for (let i = 0; i < groups.length; i++) {
      const group = groups[i] ?? 0;
      if (group !== NO_GROUP) bits[group >>> 5] = (bits[group >>> 5] ?? 0) | (1 << (group & 31));
    }
    known.set(leaf.key, bits);
    return bits;
  };
  const evaluate = (formula: Formula): Uint32Array => {
    if ('leaf' in formula) return known.get(formula.leaf.key) ?? ofLeaf(formula.leaf);
    if ('not' in formula) return evaluate(formula.not).map((word) => ~word);
    const every = 'all' in formula;
    const bits = new Uint32Array(words).fill(every ? ~0 : 0);
    for (const operand of every ? formula.all : formula.any) {
      const other = evaluate(operand);
      for (let i = 0; i < words; i++) {
        bits[i] = every ? (bits[i] ?? 0) & (other[i] ?? 0) : (bits[i] ?? 0) | (other[i] ?? 0);
      }
    }
    return bits;
  };
  return evaluate(root);
}

/** For each group, how many of its results satisfy at least one of the leaves. */
function resultCounts(grouping: Grouping, leaves: readonly Leaf[]): Uint32Array {
  const counts = new Uint32Array(grouping.job.groupIds[grouping.context].length);
  const counted = new Map<string, Uint8Array>();
  for (const leaf of leaves) {
    const seen =
      counted.get(leaf.feature) ??
      new Uint8Array(grouping.job.features.get(leaf.feature)?.size ?? 0);
    counted.set(leaf.feature, seen);
    matchesOf(grouping, leaf).forEach((group, row) => {
      if (group === NO_GROUP || seen[row] === 1) return;
      counts[group] = (counts[group] ?? 0) + 1;
      seen[row] = 1;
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
  const bits = passing(grouping, where);
  const wanted = among && markGroups(grouping, among);
  const found = search ? matchesSearch(search) : undefined;
  const kept = new Uint32Array(ids.length);
  let total = 0;
  for (let group = 0; group < ids.length; group++) {
    if (((bits[group >>> 5] ?? 0) & (1 << (group & 31))) === 0 || wanted?.[group] === 0) continue;
    if (!found || found(ids[group] ?? '')) kept[total++] = group;
  }
  if (sort !== 'results') return kept.slice(0, total);
  const counts = resultCounts(grouping, distinctLeaves(formulaLeaves(where)));
  return kept.slice(0, total).sort((a, b) => (counts[b] ?? 0) - (counts[a] ?? 0) || a - b);
}
