import { quote } from '../syntax/quoting.ts';
import { featureLeaf, parseResultLeaf } from './leaf.ts';
import type { ResultLeaf } from './leaf.ts';

/**
 * The `owner` of every document that the workbench makes. ClarityNLP copies most fields of a result
 * into the documents that rest on it, but never this one.
 */
export const WORKBENCH_OWNER = 'nlpql-workbench';

/**
 * The results of a task whose name an expression shares. Rows that the workbench stored under that
 * name are not among them: read back, they would grow with each write.
 */
export function taskLeaf(name: string): ResultLeaf {
  const all = `${name}.nlpql_feature == ${quote(name)}`;
  return (
    parseResultLeaf(`${all} NOT ${name}.owner == ${quote(WORKBENCH_OWNER)}`) ?? featureLeaf(name)
  );
}
