/** Compass writes a list as the columns `value[0]`, `value[1]`; Studio 3T as `value.0`, `value.1`. */
import { kindOf, type ColumnKind } from '../cells/columns.ts';
import { isObject } from '../json/shape.ts';
import { IMPORT_LIMITS } from '../limits.ts';
import type { Fields } from '../types.ts';

export type FieldPath = readonly [string, ...(string | number)[]];

const FLATTENED = /^[^.[\]\s]+(?:\.[^.[\]\s]+|\[\d{1,5}\])+$/;

/** Where the cells of a column belong, if that is inside a list or an object. */
export function pathOf(name: string, names: ReadonlySet<string>): FieldPath | undefined {
  if (name.length > 300 || !FLATTENED.test(name)) return undefined;
  // R and pandas call the second of two equal columns `value.1`. A list starts with `value.0`.
  const [, list] = /^([^.[]+)\.\d+$/.exec(name) ?? [];
  if (list !== undefined && !names.has(`${list}.0`)) return undefined;
  const [root = '', ...steps] = name.split(/[.[\]]+/).filter(Boolean);
  const path: FieldPath = [root, ...steps.map((step) => (/^\d+$/.test(step) ? +step : step))];
  const isBad = (step: string | number): boolean =>
    step === '__proto__' || Number(step) >= IMPORT_LIMITS.columns;
  return path.length >= IMPORT_LIMITS.nesting || path.some(isBad) ? undefined : path;
}

export function kindOfPath(path: FieldPath): ColumnKind {
  const name = path.findLast((step) => typeof step === 'string') ?? '';
  // As in `_id.$oid`: Extended JSON holds text.
  return name.startsWith('$') ? 'text' : kindOf(name);
}

/** Puts a value at its place. False if something of another shape is there already. */
export function place(result: Fields, path: FieldPath, value: unknown): boolean {
  let holder = result as Record<string | number, unknown>;
  for (const [depth, step] of path.entries()) {
    const present = Object.hasOwn(holder, step) ? (holder[step] ?? undefined) : undefined;
    const next = path[depth + 1];
    if (present !== undefined) {
      const fits = typeof next === 'number' ? Array.isArray(present) : isObject(present);
      if (next === undefined || !fits) return false;
    } else {
      while (Array.isArray(holder) && holder.length < Number(step)) holder.push(null);
      holder[step] = next === undefined ? value : typeof next === 'number' ? [] : {};
    }
    holder = holder[step] as typeof holder;
  }
  return true;
}
