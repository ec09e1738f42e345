import type { Context } from '../syntax/tree.ts';

/** In a table's `groups`, a result that joins no group. */
export const NO_GROUP = 0xffffffff;

/** One field of a table. Result `i` holds `values[codes[i]]`; `values[0]` is `undefined`. */
export interface FieldColumn {
  readonly codes: Uint32Array;
  readonly values: readonly unknown[];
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
export interface JobTables {
  /** Every patient and every document, sorted as text. */
  readonly groupIds: Readonly<Record<Context, readonly string[]>>;
  readonly features: ReadonlyMap<string, FeatureTable>;
}
