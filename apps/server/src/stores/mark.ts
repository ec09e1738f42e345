import type { StoredResult } from '@nlpql/evaluator';
import type { IncomingResult } from './job-writer.ts';

/**
 * The field on each row that the workbench stores in MongoDB: `{ change, id }`, the import or write
 * that stored it and the row's own `_id`. ClarityNLP copies the fields of a result into the rows that
 * it derives; such a copy has another `_id`, so it does not pass for ours.
 */
export const MARK = 'nlpql_workbench';

export function withoutMark(result: StoredResult): StoredResult {
  if (!(MARK in result)) return result;
  const { [MARK]: _mark, ...rest } = result;
  return rest;
}

/** A file that `mongoexport` made holds the marks, which are no part of its results. */
export function unmarked(incoming: IncomingResult): IncomingResult {
  const result = withoutMark(incoming.result);
  return result === incoming.result ? incoming : { ...incoming, result, json: undefined };
}
