/** Time relations and `ON AT LEAST`, each in one pass over sorted rows. */
import { bitEvaluator, emptyBits, hasBit, setBit } from '../plan/bit-sets.ts';
import { isTimed } from '../plan/clause.ts';
import type { Clause, DaysClause, Leaf, TimeClause, TimedClause } from '../plan/clause.ts';
import type { Formula } from '../plan/formula.ts';
import { NO_DAY, rangesOf, rowSourcesOf } from '../plan/timed.ts';
import type { DayRange } from '../plan/timed.ts';
import { resultTest } from './condition.ts';
import { sortedResults, filteredRows, markedRows, mergedRows } from './dated-rows.ts';
import type { DatedRows } from './dated-rows.ts';
import { matchesOf } from './matches.ts';
import type { Grouping } from './matches.ts';
import { NO_GROUP } from './table.ts';

/** What one request has worked out, by the leaf's key. */
const known = new WeakMap<
  Grouping,
  { rows: Map<string, DatedRows>; bits: Map<string, Uint32Array> }
>();

function knownTo(grouping: Grouping): NonNullable<ReturnType<typeof known.get>> {
  const own = known.get(grouping) ?? { rows: new Map(), bits: new Map() };
  known.set(grouping, own);
  return own;
}

/** One bit for each group of the job: whether it passes. */
export function groupsPassing(grouping: Grouping, formula: Formula): Uint32Array {
  const size = grouping.job.groupIds[grouping.context].length;
  const { bits: byKey } = knownTo(grouping);
  const ofLeaf = (leaf: Leaf): Uint32Array => {
    const bits = emptyBits(size);
    const groups = isTimed(leaf) ? timedRows(grouping, leaf).groups : matchesOf(grouping, leaf);
    for (let i = 0; i < groups.length; i++) {
      const group = groups[i] ?? 0;
      if (group !== NO_GROUP) setBit(bits, group);
    }
    byKey.set(leaf.key, bits);
    return bits;
  };
  return bitEvaluator(size, (leaf) => byKey.get(leaf.key) ?? ofLeaf(leaf))(formula);
}

function leafRows(grouping: Grouping, leaf: Leaf): DatedRows {
  if (isTimed(leaf)) return timedRows(grouping, leaf);
  const rows = sortedResults(grouping, leaf.feature);
  const table = grouping.job.features.get(leaf.feature);
  if (!table || !leaf.condition) return rows;
  const passes = resultTest(leaf.condition, table);
  return filteredRows(rows, (i) => passes((rows.results[i] ?? 0) - rows.first));
}

/** The clause's rows, in one part for each of their sources. */
function partsOf(grouping: Grouping, clause: Clause): DatedRows[] {
  return rowSourcesOf(clause).map(({ leaf, unless }) => {
    grouping.checkpoint?.();
    const rows = leafRows(grouping, leaf);
    if (unless.length === 0) return rows;
    const excluded = groupsPassing(grouping, { any: unless });
    return filteredRows(rows, (i) => !hasBit(excluded, rows.groups[i] ?? 0));
  });
}

/** Marks the rows that have one of `others` in the range. Both are sorted, so neither goes back. */
function markPartnered(
  rows: DatedRows,
  others: DatedRows,
  [min, max]: DayRange,
  marks: Uint8Array,
): void {
  const { groups, days, results } = others;
  let from = 0;
  for (let i = 0; i < marks.length && from < groups.length; i++) {
    const group = rows.groups[i] ?? 0;
    while (from < groups.length && (groups[from] ?? 0) < group) from++;
    const day = rows.days[i] ?? NO_DAY;
    if (groups[from] !== group || day === NO_DAY) continue;
    while (groups[from] === group && (days[from] ?? 0) < day + min) from++;
    let at = from;
    while (results[at] === rows.results[i]) at++;
    if (groups[at] === group && (days[at] ?? 0) <= day + max) marks[i] = 1;
  }
}

function relatedRows(grouping: Grouping, { left, relation, right }: TimeClause): DatedRows {
  const ranges = rangesOf(relation);
  const others = typeof right === 'number' ? [] : partsOf(grouping, right);
  const kept = partsOf(grouping, left).map((rows) => {
    const { days } = rows;
    const marks = new Uint8Array(days.length);
    for (const range of ranges) {
      grouping.checkpoint?.();
      for (const part of others) markPartnered(rows, part, range, marks);
      if (typeof right !== 'number') continue;
      const [earliest, latest] = [right - range[1], right - range[0]];
      days.forEach((day, i) => day >= earliest && day <= latest && (marks[i] = 1));
    }
    if (relation.negated) {
      for (let i = 0; i < marks.length; i++)
        marks[i] = Number(marks[i] === 0 && days[i] !== NO_DAY);
    }
    return markedRows(rows, marks);
  });
  return mergedRows(kept);
}

function rowsOnEnoughDays(grouping: Grouping, { operand, count }: DaysClause): DatedRows {
  const rows = mergedRows(partsOf(grouping, operand));
  const { groups, days } = rows;
  const marks = new Uint8Array(groups.length);
  for (let start = 0, end = 0; start < groups.length; start = end) {
    let different = 0;
    for (let last = NO_DAY; groups[end] === groups[start]; last = days[end++] ?? NO_DAY) {
      if (days[end] !== last) different++;
    }
    if (different >= count.value) marks.fill(1, start, end);
  }
  return markedRows(rows, marks);
}

export function timedRows(grouping: Grouping, clause: TimedClause): DatedRows {
  const { rows: byKey } = knownTo(grouping);
  const rows =
    byKey.get(clause.key) ??
    (clause.kind === 'time' ? relatedRows(grouping, clause) : rowsOnEnoughDays(grouping, clause));
  byKey.set(clause.key, rows);
  return rows;
}
