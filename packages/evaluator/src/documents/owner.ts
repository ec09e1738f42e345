import { fieldOf } from '../values.ts';
import type { StoredResult } from '../values.ts';

/**
 * The `owner` of every document that the workbench makes. ClarityNLP copies most fields of a result
 * into the documents that rest on it, but never this one.
 */
export const WORKBENCH_OWNER = 'nlpql-workbench';

export function isWorkbenchResult(result: StoredResult): boolean {
  return fieldOf(result, 'owner') === WORKBENCH_OWNER;
}
