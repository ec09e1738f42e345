import type { Define } from '../../plan/plan-defines.ts';
import type { FeatureNode } from '../../syntax/tree.ts';
import { unwrap } from '../../syntax/walk.ts';
import type { CheckedFile } from '../checked-file.ts';
import type { WhereExpression } from '../where-expression.ts';
import type { NewDefines } from './define-extractor.ts';
import { descriptiveName } from '../../analysis/descriptive-name.ts';
import { inlineDefine } from './inline-define.ts';
import type { Rewrite } from './rewrite.ts';

/** In the place of a final or Tuple define, uses a plain one with the same condition. */
export function useCopyOf(
  checked: CheckedFile,
  where: WhereExpression,
  node: FeatureNode,
  used: Define,
): Rewrite | undefined {
  const { text, facts, extractor } = checked;
  const [original] = checked.expressionsOf(used);
  // A name that is run together with others cannot be changed by itself.
  const isWord = text.of(node) === used.name;
  if (!original || used.statements.length > 1 || !isWord) return undefined;
  if (facts.valuesInRow(original.clause) > 1) {
    // ClarityNLP could not build on the copy either.
    return inlineDefine(checked, where, node, used);
  }
  // Moving the original up comes first, and brings along what its condition needs.
  if (original.statement.start > where.statement.start) return undefined;
  const added: NewDefines = new Map();
  const wanted = descriptiveName(original.root, where.inParentheses(node));
  const name = extractor.nameFor(where, text.of(unwrap(original.root)), wanted, added);
  const title = added.size > 0 ? `Use a copy of its condition, ${name}` : `Use the define ${name}`;
  return extractor.rewrite(title, where, node, name, added);
}
