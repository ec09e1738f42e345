import type { Clause, TimeClause, TimedClause } from '../plan/clause.ts';
import type { Slice } from '../plan/query.ts';
import { rangesOf } from '../plan/timed.ts';
import { resultId } from '../values.ts';
import type { StoredResult } from '../values.ts';
import type { GroupRows } from './rows.ts';

/** The row and the partner that come closest to a relation's window, or lie closest within it. */
interface ClosestPair {
  readonly feature: string;
  /** Absent for a fixed day. */
  readonly partner?: string;
  /** How many days the partner is after the row; negative when it is before. */
  readonly apart: number;
}

/** What one group's days say of a timed clause, beside the first result of each row. */
export interface TimeDetails {
  /** For each result given, the first result of its partner, if it has one. */
  readonly partners: readonly (StoredResult | null)[];
  /** On how many different days the rows of its left side fall. */
  readonly days: number;
  readonly closest?: ClosestPair;
  /** The `_id` of every result that stands in one of its rows, given or not. */
  readonly used: readonly string[];
}

function closestPair(clause: TimeClause, rows: GroupRows): ClosestPair | undefined {
  const { left, right, relation } = clause;
  const partners = rows.partnersOf(clause);
  const ranges = rangesOf(relation);
  let best: { row: number; partner: number; apart: number; miss: number } | undefined;
  for (const [row, dated] of rows.datedRows(left).entries()) {
    const { day, id } = dated;
    if (Number.isNaN(day)) continue;
    const inside = partners.nearest(dated, ranges);
    const outside = ranges.flatMap(([min, max]) => [
      partners.upTo(day + min, id),
      partners.from(day + max, id),
    ]);
    for (const partner of inside ? [inside] : outside) {
      if (!partner) continue;
      const apart = partner.day - day;
      const miss = Math.min(...ranges.map(([min, max]) => Math.max(0, min - apart, apart - max)));
      const closer = !best || (miss - best.miss || Math.abs(apart) - Math.abs(best.apart)) < 0;
      if (closer) best = { row, partner: partner.row, apart, miss };
    }
  }
  if (!best) return undefined;
  const nameOf = (side: Clause, row: number): string => rows.row(side, row)[0]?.feature ?? '';
  const partner = typeof right === 'number' ? undefined : nameOf(right, best.partner);
  return { feature: nameOf(left, best.row), partner, apart: best.apart };
}

/** A slice of a timed clause's rows, each as its first result. `rows` must have the results. */
export function timedEvidence(
  clause: TimedClause,
  rows: GroupRows,
  { offset, limit }: Slice,
): { total: number; results: StoredResult[]; time: TimeDetails } {
  const total = rows.count(clause);
  const positions = Array.from(
    { length: Math.max(0, Math.min(limit, total - offset)) },
    (_, i) => offset + i,
  );
  const firstOf = (side: Clause, row: number): StoredResult[] =>
    rows
      .row(side, row)
      .slice(0, 1)
      .map((entry) => rows.result(entry));
  const results = positions.flatMap((row) => firstOf(clause, row));
  const ids = new Set<string>();
  for (let row = 0; row < total; row++) {
    for (const entry of rows.row(clause, row)) ids.add(resultId(rows.result(entry)));
  }
  const used = [...ids];
  if (clause.kind === 'days') {
    return {
      total,
      results,
      time: { partners: results.map(() => null), days: rows.daysOf(clause.operand), used },
    };
  }
  const { left, right } = clause;
  const partners = positions.map((row) => {
    const partner = rows.keptBy(clause)[row]?.partner;
    return partner === undefined || typeof right === 'number'
      ? null
      : (firstOf(right, partner)[0] ?? null);
  });
  return {
    total,
    results,
    time: { partners, days: rows.daysOf(left), closest: closestPair(clause, rows), used },
  };
}
