/** Time relations and `ON AT LEAST`, each in one pass over sorted rows. */
import { bitEvaluator, emptyBits, hasBit, setBit } from '../plan/bit-sets.ts';
import { isTimed } from '../plan/clause.ts';
import type { Clause, DaysClause, Leaf, TimeClause, TimedClause } from '../plan/clause.ts';
import type { Formula } from '../plan/formula.ts';
import { NO_DAY, rangesOf, rowSourcesOf } from '../plan/timed.ts';
import type { DayRange } from '../plan/timed.ts';
import { resultTest } from './condition.ts';
import {
  filteredRows,
  markedRows,
  mergedRows,
  rowsOfGroupsIn,
  sortedResults,
} from './dated-rows.ts';
import type { DatedRows } from './dated-rows.ts';
import { matchesOf } from './matches.ts';
import type { Counting } from './matches.ts';
import { NO_GROUP } from './table.ts';

/** Some of a timed clause's rows: those of `rows` whose mark is 1. Most callers only count them. */
interface KeptPart {
  readonly rows: DatedRows;
  readonly marks: Uint8Array;
}

/** What one request has worked out, by the leaf's key. */
const known = new WeakMap<
  Counting,
  { rows: Map<string, readonly KeptPart[]>; bits: Map<string, Uint32Array> }
>();

function knownTo(grouping: Counting): NonNullable<ReturnType<typeof known.get>> {
  const own = known.get(grouping) ?? { rows: new Map(), bits: new Map() };
  known.set(grouping, own);
  return own;
}

/** One bit for each group of the job: whether it passes. */
export function groupsPassing(grouping: Counting, formula: Formula): Uint32Array {
  const size = grouping.job.groupIds[grouping.context].length;
  const { bits: byKey } = knownTo(grouping);
  const ofLeaf = (leaf: Leaf): Uint32Array => {
    const bits = emptyBits(size);
    const groups = isTimed(leaf) ? timedGroupsOf(grouping, leaf) : matchesOf(grouping, leaf);
    for (let i = 0; i < groups.length; i++) {
      const group = groups[i] ?? 0;
      if (group !== NO_GROUP) setBit(bits, group);
    }
    byKey.set(leaf.key, bits);
    return bits;
  };
  return bitEvaluator(size, (leaf) => byKey.get(leaf.key) ?? ofLeaf(leaf))(formula);
}

function leafRows(grouping: Counting, leaf: Leaf): DatedRows {
  if (isTimed(leaf))
    return mergedRows(keptParts(grouping, leaf).map(({ rows, marks }) => markedRows(rows, marks)));
  const all = sortedResults(grouping, leaf.feature);
  const rows = grouping.only ? rowsOfGroupsIn(all, grouping.only) : all;
  const table = grouping.job.features.get(leaf.feature);
  if (!table || !leaf.condition) return rows;
  const passes = resultTest(leaf.condition, table);
  return filteredRows(rows, (i) => passes((rows.results[i] ?? 0) - all.first));
}

/** The clause's rows, in one part for each of their sources. */
function partsOf(grouping: Counting, clause: Clause): DatedRows[] {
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
  const { groups: ownGroups, days: ownDays, results: ownResults } = rows;
  const size = groups.length;
  let from = 0;
  for (let i = 0; i < marks.length; i++) {
    const day = ownDays[i] ?? NO_DAY;
    if (marks[i] === 1 || day === NO_DAY) continue;
    const group = ownGroups[i] ?? 0;
    while (from < size && (groups[from] ?? 0) < group) from++;
    while (from < size && groups[from] === group && (days[from] ?? 0) < day + min) from++;
    let at = from;
    while (at < size && results[at] === ownResults[i]) at++;
    if (at < size && groups[at] === group && (days[at] ?? 0) <= day + max) marks[i] = 1;
  }
}

/** Each part of one side is walked beside each of the other, so more than a few are merged first. */
const fewParts = (parts: DatedRows[]): DatedRows[] =>
  parts.length > 3 ? [mergedRows(parts)] : parts;

function relatedRows(grouping: Counting, { left, relation, right }: TimeClause): KeptPart[] {
  const ranges = rangesOf(relation);
  const others = typeof right === 'number' ? [] : fewParts(partsOf(grouping, right));
  return fewParts(partsOf(grouping, left)).map((rows) => {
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
    return { rows, marks };
  });
}

function rowsOnEnoughDays(grouping: Counting, { operand, count }: DaysClause): KeptPart[] {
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
  return [{ rows, marks }];
}

function keptParts(grouping: Counting, clause: TimedClause): readonly KeptPart[] {
  const { rows: byKey } = knownTo(grouping);
  const rows =
    byKey.get(clause.key) ??
    (clause.kind === 'time' ? relatedRows(grouping, clause) : rowsOnEnoughDays(grouping, clause));
  byKey.set(clause.key, rows);
  return rows;
}

/** The group of each of the clause's rows, in no particular order. */
export function timedGroupsOf(grouping: Counting, clause: TimedClause): Uint32Array {
  const parts = keptParts(grouping, clause);
  const kept = new Uint32Array(parts.reduce((size, { marks }) => size + marks.length, 1));
  let at = 0;
  for (const {
    rows: { groups },
    marks,
  } of parts) {
    for (let i = 0; i < marks.length; i++) {
      kept[at] = groups[i] ?? 0;
      at += marks[i] ?? 0;
    }
  }
  return kept.subarray(0, at);
}
