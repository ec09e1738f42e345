import { dayOf, resultDate } from '../dates.ts';
import { isTimed, resultLeavesOf, resultLeavesUnder } from '../plan/clause.ts';
import type { Leaf } from '../plan/clause.ts';
import { conditionFields } from '../plan/condition.ts';
import type { Context } from '../syntax/tree.ts';
import { fieldOf } from '../values.ts';
import type { StoredResult } from '../values.ts';

/** In a table's `groups`, a result that joins no group. */
export const NO_GROUP = 0xffffffff;

/** One field of a table. Result `i` holds `values[codes[i]]`; `values[0]` is `undefined`. */
export interface FieldColumn {
  readonly codes: Uint32Array;
  readonly values: readonly unknown[];
}

/** The column of each result's day. No field of a BSON document can have this name. */
export const DAY_COLUMN = '\0day';

/** What a column holds for a result. */
export function columnValue(result: StoredResult, column: string): unknown {
  if (column !== DAY_COLUMN) return fieldOf(result, column);
  const date = resultDate(result);
  return date && dayOf(date);
}

/** The columns that must be loaded to count these leaves. */
export function columnsNeeded(leaves: readonly Leaf[]): { feature: string; field: string }[] {
  const tested = resultLeavesUnder(leaves).flatMap(({ feature, condition }) =>
    (condition ? conditionFields(condition) : []).map((field) => ({ feature, field })),
  );
  const dated = resultLeavesOf(...leaves.filter(isTimed));
  return [...tested, ...dated.map(({ feature }) => ({ feature, field: DAY_COLUMN }))];
}

/** The results of one feature, in `_id` order. */
export interface FeatureTable {
  readonly size: number;
  /** Each result's position in the job's `groupIds`. */
  readonly groups: Readonly<Record<Context, Uint32Array>>;
  /** It has at least the fields that are asked about. */
  readonly columns: ReadonlyMap<string, FieldColumn>;
}

/** A job held as columns. */
export interface JobTables<Ids = readonly string[]> {
  /** Every patient and every document, sorted as text. */
  readonly groupIds: Readonly<Record<Context, Ids>>;
  readonly features: ReadonlyMap<string, FeatureTable>;
}
