import { fieldOf, isFilled } from '../values.ts';
import type { StoredResult } from '../values.ts';

/** The values of a field as a flat list. A final result spreads them over `field_1`, `field_2` and so on. */
export function fieldItems(result: StoredResult, field: string): unknown[] {
  const own = fieldOf(result, field);
  if (isFilled(own) || !Object.hasOwn(result, `${field}_1`)) return [own].flat(8);
  const items: unknown[] = [];
  for (let n = 1; Object.hasOwn(result, `${field}_${n}`); n++) items.push(result[`${field}_${n}`]);
  // A table has as many such columns as its longest row needs.
  return items.slice(0, items.findLastIndex(isFilled) + 1).flat(8);
}
