import { clausesOf, subclausesOf } from '../plan/clause.ts';
import type { Clause } from '../plan/clause.ts';
import { holds } from '../plan/formula.ts';
import type { Formula } from '../plan/formula.ts';
import type { Tally } from '../plan/query.ts';
import { joinCounts } from './rows.ts';

/** A store's answer about some leaves, named by their keys. Groups with none of them are left out. */
export interface TallyTable {
  readonly leaves: readonly string[];
  readonly tallies: readonly Tally[];
}

export interface Totals {
  readonly groups: number;
  readonly rows: number;
}

/** Each clause's numbers of groups and rows. A define that several use is worked out once. */
export function totalsOf(roots: readonly Clause[], table: TallyTable): Totals[] {
  const clauses = clausesOf(roots);
  const slots = new Map(clauses.map((clause, i) => [clause, i]));
  const positions = new Map(table.leaves.map((key, i) => [key, i]));
  const slotOf = (clause: Clause): number => slots.get(clause) ?? -1;
  const steps = clauses.map((clause) => ({
    kind: clause.kind,
    leaf: clause.kind === 'leaf' ? (positions.get(clause.leaf.key) ?? -1) : -1,
    operands: subclausesOf(clause).map(slotOf),
  }));
  const totals = roots.map((root) => ({ slot: slotOf(root), groups: 0, rows: 0 }));
  const counts = new Float64Array(table.leaves.length);
  const rows = new Float64Array(clauses.length);
  for (const tally of table.tallies) {
    counts.fill(0);
    tally.leaves.forEach((leaf, i) => (counts[leaf] = tally.counts[i] ?? 0));
    steps.forEach(({ kind, leaf, operands }, i) => {
      if (kind === 'leaf') rows[i] = counts[leaf] ?? 0;
      else
        rows[i] = joinCounts(
          kind === 'define' ? 'OR' : kind,
          operands.map((slot) => rows[slot] ?? 0),
        );
    });
    for (const total of totals) {
      const count = rows[total.slot] ?? 0;
      if (count > 0) total.groups += tally.groups;
      total.rows += count * tally.groups;
    }
  }
  return totals.map((total) => ({ groups: total.groups, rows: total.rows }));
}

/** For each distinct set of leaves that groups have, how many groups have it. */
export interface Overlaps {
  /** The leaves' keys. */
  readonly leaves: readonly string[];
  /** Every group of the job is in one, those with none of the leaves too. */
  readonly patterns: readonly { readonly leaves: readonly number[]; readonly groups: number }[];
}

/** The overlaps of some of a table's leaves, in a job of `total` groups. */
export function overlapsOf(table: TallyTable, leaves: readonly string[], total: number): Overlaps {
  const wanted = new Map(leaves.map((key, i) => [key, i]));
  const positions = table.leaves.map((key) => wanted.get(key));
  const patterns = new Map<string, { leaves: number[]; groups: number }>();
  let others = total;
  for (const tally of table.tallies) {
    const has = tally.leaves.flatMap((leaf) => positions[leaf] ?? []).sort((a, b) => a - b);
    if (has.length === 0) continue;
    const pattern = patterns.get(has.join()) ?? { leaves: has, groups: 0 };
    pattern.groups += tally.groups;
    others -= tally.groups;
    patterns.set(has.join(), pattern);
  }
  if (others > 0) patterns.set('', { leaves: [], groups: others });
  const sorted = [...patterns].sort(([a, x], [b, y]) => y.groups - x.groups || (a < b ? -1 : 1));
  return { leaves, patterns: sorted.map(([, pattern]) => pattern) };
}

/** How many groups pass a formula over the overlaps' leaves. */
export function countGroups(overlaps: Overlaps, formula: Formula): number {
  const positions = new Map(overlaps.leaves.map((key, i) => [key, i]));
  let count = 0;
  for (const { leaves, groups } of overlaps.patterns) {
    const passes = holds(formula, ({ key }) => {
      const position = positions.get(key);
      if (position === undefined) throw new RangeError(`The overlaps do not cover ${key}`);
      return leaves.includes(position);
    });
    if (passes) count += groups;
  }
  return count;
}
