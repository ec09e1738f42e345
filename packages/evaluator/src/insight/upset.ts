import { allOf, anyOf } from '../plan/formula.ts';
import type { Formula } from '../plan/formula.ts';
import type { Branch } from './branches.ts';
import type { OverlapCounter } from './overlap-counter.ts';
import type { UpSetSet } from './upset-sets.ts';

/** A column of the plot. */
interface Combination {
  /** For each set, whether these groups are in it. Absent in a column for all the others. */
  readonly members?: readonly boolean[];
  readonly kept: boolean;
  readonly where: Formula;
  readonly count: number;
}

/** Every combination of up to 30 sets that some group has, largest first. */
export function combinationsOf(
  root: Branch,
  sets: readonly UpSetSet[],
  counter: OverlapCounter,
): Combination[] {
  const tests = sets.map(({ where }) => counter.test(where));
  const isKept = counter.test(root.where);
  const found = new Map<number, { kept: boolean; count: number }>();
  for (const [pattern, size] of counter.sizes.entries()) {
    const mask = tests.reduce((bits, test, i) => (test(pattern) ? bits | (1 << i) : bits), 0);
    found.set(mask, { kept: isKept(pattern), count: (found.get(mask)?.count ?? 0) + size });
  }
  return [...found]
    .sort(([a, x], [b, y]) => y.count - x.count || a - b)
    .map(([mask, { kept, count }]) => {
      const members = sets.map((_, i) => (mask & (1 << i)) !== 0);
      const where = allOf(sets.map((set, i) => (members[i] ? set.where : { not: set.where })));
      return { members, kept, where, count };
    });
}

/** About `most` of the largest. Kept combinations get half the places, however small they are. */
export function foremost(combinations: readonly Combination[], most: number): Combination[] {
  const kept = combinations.filter((each) => each.kept);
  const out = combinations.filter((each) => !each.kept);
  const places = Math.min(kept.length, Math.max(Math.ceil(most / 2), most - out.length));
  // A column for "the others" that stood for one combination would only hide it.
  const first = (side: Combination[], count: number): Combination[] =>
    side.length === count + 1 ? side : side.slice(0, count);
  return [...first(kept, places), ...first(out, most - places)];
}

/** The kept columns and then the rest, each side closed by a column for whoever is not yet shown. */
export function columnsOf(
  root: Branch,
  shown: readonly Combination[],
  counter: OverlapCounter,
): Combination[] {
  return [true, false].flatMap((kept) => {
    const side = shown.filter((each) => each.kept === kept);
    const unlisted = side.length > 0 ? [{ not: anyOf(side.map((each) => each.where)) }] : [];
    const where = allOf([kept ? root.where : { not: root.where }, ...unlisted]);
    const count = counter.count(where);
    return count > 0 ? [...side, { kept, where, count }] : side;
  });
}
