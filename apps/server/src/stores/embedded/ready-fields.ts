import type { StoredResult } from '@nlpql/evaluator';
import { columnValue, DAY_COLUMN } from '@nlpql/evaluator/memory';

/** The fields that most expressions compare. */
export const COMPARED_FIELDS = ['value', 'dimension_X', 'dimension_Y', 'dimension_Z'] as const;

/** The columns that an import makes. Any other is made when it is first used. */
export const READY_FIELDS = [...COMPARED_FIELDS, DAY_COLUMN];

/** Reads what those columns hold for a result. */
export class ReadyValues {
  private readonly days = new Map<string, unknown>();

  of(result: StoredResult, field: string): unknown {
    return field === DAY_COLUMN ? this.dayOf(result) : columnValue(result, field);
  }

  /** A date that is text has the day that it starts with, and a job has few days for its size. */
  private dayOf(result: StoredResult): unknown {
    const { report_date: date } = result;
    if (typeof date !== 'string') return columnValue(result, DAY_COLUMN);
    const start = date.slice(0, 10);
    let day = this.days.get(start);
    if (day === undefined) {
      day = columnValue({ report_date: start }, DAY_COLUMN);
      if (day !== undefined) this.days.set(start, day);
    }
    return day ?? columnValue(result, DAY_COLUMN);
  }
}
