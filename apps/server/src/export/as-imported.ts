import { isFilled, type StoredResult } from '@nlpql/evaluator';
import { isSureToReadBack, readCell, writeCell } from '../import/cells/cell.ts';

const SPELLS_VALUE = /^(?:true|false|[\d.e+-]+|\d{4}-[\d:.TZ-]+)$/i;

/** A cell does not tell `"5"` from 5, or a date from its text. */
function retyped(value: unknown, field: string): unknown {
  if (Array.isArray(value)) return value;
  if (typeof value === 'string' && !SPELLS_VALUE.test(value)) return value;
  if (typeof value !== 'object' && isSureToReadBack(value, field)) return value;
  if (typeof value === 'object' && !Object.keys(value ?? {})[0]?.startsWith('$number')) {
    return value;
  }
  return readCell(writeCell(value, field), field);
}

/**
 * A result as an import of its CSV row would give it, less the empty cells. Rows built from these
 * are the same whether the job is the original or its export.
 */
export function asImported(result: StoredResult): StoredResult {
  // Most results come back as they are, and need no copy.
  let copy: Record<string, unknown> | undefined;
  for (const field of Object.keys(result)) {
    const value = result[field];
    const imported = isFilled(value) ? retyped(value, field) : undefined;
    if (imported === value && value !== undefined) continue;
    copy ??= { ...result };
    if (imported === undefined) delete copy[field];
    else copy[field] = imported;
  }
  return copy ?? result;
}
