/** A histogram of patients by the days between two sides, made of windows of rising length. */
import type { TimeClause } from '../plan/clause.ts';
import type { Formula } from '../plan/formula.ts';
import { withAnyDay } from '../plan/undated.ts';
import { counted, formatCount } from '../wording.ts';
import { withDays } from './time-windows.ts';

/** The last day of each bar. One more bar holds all that lie further apart. */
export const GAP_EDGES: readonly number[] = [0, 1, 2, 3, 7, 14, 30, 90, 180, 365, 730];
const FOR_EVER = 1e9;

interface GapBar {
  /** `4 to 7 days` */
  readonly label: string;
  readonly where: Formula;
}

function labelOf(first: number, last: number): string {
  if (last === FOR_EVER) return `over ${counted(first - 1, 'day')}`;
  if (last === 0) return 'the same day';
  return first === last ? counted(last, 'day') : `${formatCount(first)} to ${counted(last, 'day')}`;
}

/**
 * A bar holds those whose answer changes when the window grows to reach it: they come in, or for a
 * `NOT` form they drop out. The bars do not depend on where the window ends, so they stand still.
 */
export function gapBars(clause: TimeClause): GapBar[] {
  const { negated, from } = clause.relation;
  const least = from?.value ?? 0;
  let shorter: Formula = negated ? { leaf: withAnyDay(clause.left) } : { any: [] };
  return [...GAP_EDGES, FOR_EVER].map((last, i) => {
    const first = (GAP_EDGES[i - 1] ?? -1) + 1;
    if (last < least) return { label: labelOf(first, last), where: { any: [] } };
    const longer: Formula =
      negated && last === FOR_EVER ? { any: [] } : { leaf: withDays(clause, last) };
    const where = { all: negated ? [shorter, { not: longer }] : [longer, { not: shorter }] };
    shorter = longer;
    const never = negated && last === FOR_EVER ? ', or never' : '';
    return { label: labelOf(Math.max(first, least), last) + never, where };
  });
}

/** How many of each bar the window keeps: the nearest first, or for a `NOT` form the furthest. */
export function keptInBars(counts: readonly number[], kept: number, negated: boolean): number[] {
  let left = kept;
  const shares = (negated ? counts.toReversed() : counts).map((count) => {
    const share = Math.min(count, left);
    left -= share;
    return share;
  });
  return negated ? shares.toReversed() : shares;
}

/** Where a number of days ends on the axis, from 0 to 1. Every bar is as wide as the next. */
export function gapPosition(days: number): number {
  const bar = GAP_EDGES.findIndex((edge) => days <= edge);
  const [before, edge] = [GAP_EDGES[bar - 1] ?? -1, GAP_EDGES[bar] ?? 0];
  const bars = bar < 0 ? GAP_EDGES.length : bar + (days - before) / (edge - before);
  return bars / (GAP_EDGES.length + 1);
}

/** The whole number of days that ends nearest to a place on the axis. */
export function gapAt(position: number): number {
  const bars = Math.max(1, Math.min(GAP_EDGES.length, position * (GAP_EDGES.length + 1)));
  const bar = Math.ceil(bars) - 1;
  const [before, edge] = [GAP_EDGES[bar - 1] ?? -1, GAP_EDGES[bar] ?? 0];
  // The ends of the bars are the windows that people ask for, so the handle settles on them.
  const share = bars - bar;
  return share < 0.12 ? before : share > 0.88 ? edge : Math.round(before + share * (edge - before));
}
