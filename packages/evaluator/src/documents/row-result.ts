import { fieldOf, isFilled } from '../values.ts';
import type { StoredResult } from '../values.ts';

/** One entry of a row: a stored result, and what the expression calls it. */
export interface RowResult {
  readonly feature: string;
  readonly result: StoredResult;
}

/** What a field holds, as a flat list without blanks. */
export function itemsOf(result: StoredResult, field: string): unknown[] {
  const value = fieldOf(result, field);
  if (Array.isArray(value)) return value.flat(Infinity).filter(isFilled);
  return isFilled(value) ? [value] : [];
}

/** One list of what `of` gives for each result. `flatMap` is many times slower, and exports run this for every row. */
export function collect(
  row: readonly RowResult[],
  of: (result: StoredResult) => unknown[],
): unknown[] {
  let items: unknown[] = [];
  for (const { result } of row) items = items.length === 0 ? of(result) : items.concat(of(result));
  return items;
}

/** What a field holds in all the row's results. */
export function itemsIn(row: readonly RowResult[], field: string): unknown[] {
  const items: unknown[] = [];
  for (const { result } of row) {
    const value = fieldOf(result, field);
    if (Array.isArray(value)) for (const item of itemsOf(result, field)) items.push(item);
    else if (isFilled(value)) items.push(value);
  }
  return items;
}
