import type { TimeClause } from '../plan/clause.ts';
import { rangesOf } from '../plan/timed.ts';
import type { DayRange } from '../plan/timed.ts';
import { firstAtLeast } from '../search.ts';

/** A row of one group, by its first result. */
export interface DatedRow {
  /** NaN when it has none. */
  readonly day: number;
  readonly id: string;
}

/** A row of the right side: its position there, and its day. */
interface Partner {
  readonly row: number;
  readonly day: number;
}

/** The rows of a relation's right side, or its fixed day, for binary search by day. */
export class Partners {
  private readonly rows: readonly (DatedRow & Partner)[];
  private readonly days: readonly number[];

  constructor(rows: readonly DatedRow[] | number) {
    this.rows = (typeof rows === 'number' ? [{ day: rows, id: '' }] : rows)
      .map(({ day, id }, row) => ({ day, id, row }))
      .filter(({ day }) => !Number.isNaN(day))
      .sort((a, b) => a.day - b.day);
    this.days = this.rows.map(({ day }) => day);
  }

  /** The first row on the earliest day from `day` on, other than the row `id` itself. */
  from(day: number, id: string): Partner | undefined {
    let at = firstAtLeast(this.days, day);
    while (this.rows[at]?.id === id) at++;
    return this.rows[at];
  }

  /** The first row on the latest day up to `day`, other than the row `id` itself. */
  upTo(day: number, id: string): Partner | undefined {
    let at = firstAtLeast(this.days, day + 1) - 1;
    while (this.rows[at]?.id === id) at--;
    const latest = this.rows[at];
    return latest && this.from(latest.day, id);
  }

  /** The row in the ranges that is the fewest days away; on a tie, the earlier. */
  nearest({ day, id }: DatedRow, ranges: readonly DayRange[]): Partner | undefined {
    let best: Partner | undefined;
    for (const [min, max] of ranges) {
      for (const found of [
        this.upTo(day + Math.min(max, 0), id),
        this.from(day + Math.max(min, 0), id),
      ]) {
        if (!found || found.day < day + min || found.day > day + max) continue;
        if (!best || Math.abs(found.day - day) < Math.abs(best.day - day)) best = found;
      }
    }
    return best;
  }
}

/** A row that a relation keeps: its position on the left side, and its partner's on the right. */
export interface KeptRow {
  readonly row: number;
  readonly partner?: number;
}

export function keptRows(
  { relation, right }: TimeClause,
  left: readonly DatedRow[],
  partners: Partners,
): KeptRow[] {
  const ranges = rangesOf(relation);
  return left.flatMap((dated, row) => {
    if (Number.isNaN(dated.day)) return [];
    const partner = partners.nearest(dated, ranges);
    if ((partner === undefined) !== relation.negated) return [];
    return [{ row, partner: typeof right === 'number' ? undefined : partner?.row }];
  });
}
