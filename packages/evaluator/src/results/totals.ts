import { clausesOf, visitClause } from '../plan/clause.ts';
import type { Clause, Leaf, LogicClause } from '../plan/clause.ts';
import { holds } from '../plan/formula.ts';
import type { Formula } from '../plan/formula.ts';
import type { Tally, TallyTable } from '../plan/query.ts';
import type { LogicOperator } from '../syntax/operators.ts';
import type { Visitor } from '../visit.ts';
import { atLeastCount, joinCounts } from './row-counts.ts';

export interface ClauseTotals {
  readonly groups: number;
  readonly rows: number;
}

/** Tallies worked through at once, each clause with one array of rows for them. */
const BLOCK = 512;

/** Each clause's numbers of groups and rows. A define that several use is worked out once. */
export function totalsOf(roots: readonly Clause[], table: TallyTable): ClauseTotals[] {
  const size = Math.min(BLOCK, table.tallies.length);
  const none = new Float64Array(size);
  const counts = table.leaves.map(() => new Float64Array(size));
  const ofLeaf = new Map(table.leaves.map((key, i) => [key, counts[i]]));
  const ofLeafSet = table.leafSets.map((leaves) => leaves.flatMap((leaf) => counts[leaf] ?? []));
  const arrays = new Map<Clause, Float64Array>();
  const rowsOf = (clause: Clause): Float64Array => arrays.get(clause) ?? none;
  const steps: (() => void)[] = [];
  const computed = (work: (rows: Float64Array) => void): Float64Array => {
    const rows = new Float64Array(size);
    steps.push(() => work(rows));
    return rows;
  };
  const logic = ({ kind, operands }: LogicClause): Float64Array => {
    const parts = operands.map(rowsOf);
    return computed((rows) => join(kind, parts, rows));
  };
  const counted = ({ key }: Leaf): Float64Array => ofLeaf.get(key) ?? none;
  const visitor: Visitor<Clause, Float64Array> = {
    leaf: ({ leaf }) => counted(leaf),
    time: counted,
    days: counted,
    define: ({ body }) => rowsOf(body),
    AND: logic,
    OR: logic,
    NOT: logic,
    atLeast: ({ count, operands }) =>
      computed((rows) =>
        rows.set(
          rows.map((_, at) =>
            atLeastCount(
              count.value,
              operands.map((each) => rowsOf(each)[at] ?? 0),
            ),
          ),
        ),
      ),
  };
  for (const clause of clausesOf(roots)) arrays.set(clause, visitClause(clause, visitor));
  const totals = roots.map(() => ({ groups: 0, rows: 0 }));
  for (let from = 0; from < table.tallies.length; from += BLOCK) {
    const block = table.tallies.slice(from, from + BLOCK);
    for (const each of counts) each.fill(0);
    block.forEach((tally, at) => spread(tally, ofLeafSet, at));
    for (const step of steps) step();
    const weights = Float64Array.from(block, ({ groups }) => groups);
    roots.forEach((root, i) => add(rowsOf(root), weights, totals[i]));
  }
  return totals;
}

/** Adds a tally's results to the counts of the leaves that they satisfy. */
function spread(
  { leafSets, counts }: Tally,
  ofLeafSet: readonly (readonly Float64Array[])[],
  at: number,
): void {
  for (let i = 0; i < leafSets.length; i++) {
    const count = counts[i] ?? 0;
    for (const leaf of ofLeafSet[leafSets[i] ?? 0] ?? []) leaf[at] = (leaf[at] ?? 0) + count;
  }
}

function join(
  kind: LogicOperator,
  [first, ...others]: readonly Float64Array[],
  rows: Float64Array,
): void {
  if (first) rows.set(first);
  for (const other of others) {
    for (let at = 0; at < rows.length; at++)
      rows[at] = joinCounts(kind, rows[at] ?? 0, other[at] ?? 0);
  }
}

function add(rows: Float64Array, weights: Float64Array, total = { groups: 0, rows: 0 }): void {
  let [groups, sum] = [0, 0];
  for (let at = 0; at < weights.length; at++) {
    const count = rows[at] ?? 0;
    groups += Number(count > 0) * (weights[at] ?? 0);
    sum += count * (weights[at] ?? 0);
  }
  total.groups += groups;
  total.rows += sum;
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
  const ofLeafSet = table.leafSets.map((leafSet) =>
    leafSet.flatMap((leaf) => positions[leaf] ?? []),
  );
  const patterns = new Map<string, { leaves: number[]; groups: number }>();
  let others = total;
  for (const tally of table.tallies) {
    const has = [...new Set(tally.leafSets.flatMap((leafSet) => ofLeafSet[leafSet] ?? []))].sort(
      (a, b) => a - b,
    );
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
