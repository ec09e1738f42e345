import { quote } from '../syntax/quoting.ts';
import { featureLeaf, parseLeaf } from './leaf.ts';
import type { Leaf } from './leaf.ts';

/**
 * The `owner` of every document that the workbench makes. ClarityNLP copies most fields of a result
 * into the documents that rest on it, but never this one.
 */
export const WORKBENCH_OWNER = 'nlpql-workbench';

/**
 * The results of a task whose name an expression shares. Rows that the workbench stored under that
 * name are not among them: read back, they would grow with each write.
 */
export function taskLeaf(name: string): Leaf {
  const all = `${name}.nlpql_feature == ${quote(name)}`;
  return parseLeaf(`${all} NOT ${name}.owner == ${quote(WORKBENCH_OWNER)}`) ?? featureLeaf(name);
}
