import type { Clause } from '../../plan/clause.ts';
import { visitClause } from '../../plan/clause.ts';
import type { Define } from '../../plan/plan-defines.ts';
import { printExpression } from '../../syntax/print.ts';
import type { FeatureNode } from '../../syntax/tree.ts';
import { unwrap } from '../../syntax/walk.ts';
import type { CheckedFile } from '../checked-file.ts';
import { isLogicNode } from '../where-expression.ts';
import type { WhereExpression } from '../where-expression.ts';
import { revealsWarning } from './new-warnings.ts';
import type { Rewrite } from './rewrite.ts';

/** Whether it has a `NOT` that could not be given a define of its own. */
function hasJoiningNot(checked: CheckedFile, clause: Clause): boolean {
  const inAny = ({ operands }: { operands: readonly Clause[] }): boolean =>
    operands.some((each) => hasJoiningNot(checked, each));
  if (checked.facts.valuesInRow(clause) < 2) return false;
  return visitClause(clause, {
    leaf: () => false,
    define: ({ body }) => hasJoiningNot(checked, body),
    NOT: () => true,
    AND: inAny,
    OR: inAny,
    atLeast: inAny,
    time: () => false,
    days: () => false,
  });
}

/** Writing the define out is safe: it joins results, so it cannot merge with a comparison beside it. */
export function inlineDefine(
  checked: CheckedFile,
  where: WhereExpression,
  node: FeatureNode,
  used: Define,
): Rewrite | undefined {
  const { text } = checked;
  const [analysis] = used.analyses;
  if (!analysis || !used.clause || used.statements.length > 1) return undefined;
  if (where.givesRowsToOr(node) && hasJoiningNot(checked, used.clause)) return undefined;
  // The name may be part of a run-together one.
  if (text.of(node) !== used.name) return undefined;
  const body = text.of(unwrap(analysis.written));
  const enclose = isLogicNode(where.parentOf(node)) && isLogicNode(unwrap(analysis.written));
  const replacement = enclose ? `(${body})` : body;
  // With `j` for `A AND B`, `j NOT A` can never hold. Only a `NOT` can contradict like that.
  const hasNot =
    /not/i.test(body) ||
    where.nodes.some((each) => each.kind === 'binary' && each.operator === 'NOT');
  if (hasNot && revealsWarning(checked, where, node, printExpression(analysis.resolved)))
    return undefined;
  return {
    title: `Write out ${used.name} here`,
    edits: [text.replace(node, replacement)],
  };
}
