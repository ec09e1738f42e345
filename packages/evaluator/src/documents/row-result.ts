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
