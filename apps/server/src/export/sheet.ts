/** An id, a number, or a day. */
export type Cell = string | number | { readonly day: number } | undefined;

/** A table whose columns are known beforehand, to be written as CSV or as a workbook. */
export interface Sheet {
  readonly header: readonly string[];
  readonly size: number;
  /** May be read more than once. */
  readonly lines: Iterable<readonly Cell[]>;
}

export const dayCell = (day = NaN): Cell => (Number.isNaN(day) ? undefined : { day });
