import { buildClause } from './build-clause.ts';
import { isTimed } from './clause.ts';
import type { Leaf } from './clause.ts';
import { featureLeaf, parseKey, parseResultLeaf } from './leaf.ts';

/** The leaf that a key stands for, if it stands for one. */
export function parseLeaf(key: string): Leaf | undefined {
  const leaf = parseResultLeaf(key);
  const parsed = leaf ? undefined : parseKey(key);
  if (!parsed) return leaf;
  const names = { bodyOf: () => undefined, leafOf: featureLeaf, isKey: true };
  const { clause, diagnostics } = buildClause(parsed, names);
  return diagnostics.length === 0 && isTimed(clause) ? { ...clause, key } : undefined;
}
