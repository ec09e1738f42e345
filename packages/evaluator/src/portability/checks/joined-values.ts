import type { Clause } from '../../plan/clause.ts';
import type { Define } from '../../plan/plan-defines.ts';
import { printExpression } from '../../syntax/print.ts';
import type { FeatureNode } from '../../syntax/tree.ts';
import { unwrap } from '../../syntax/walk.ts';
import { FINDS_NOBODY } from '../check.ts';
import type { PortabilityCheck } from '../check.ts';
import type { Rewrite } from '../rewrites/rewrite.ts';
import { revealsWarning } from '../rewrites/new-warnings.ts';
import type { CheckedFile } from '../checked-file.ts';
import { isLogicNode } from '../where-expression.ts';
import type { WhereExpression } from '../where-expression.ts';

/** Whether it has a `NOT` that could not be given a define of its own. */
function hasJoiningNot(checked: CheckedFile, clause: Clause): boolean {
  if (clause.kind === 'leaf' || checked.facts.valuesInRow(clause) < 2) return false;
  if (clause.kind === 'define') return hasJoiningNot(checked, clause.body);
  return clause.kind === 'NOT' || clause.operands.some((each) => hasJoiningNot(checked, each));
}

/** Writing the define out is safe: it joins results, so it cannot merge with a comparison beside it. */
function inline(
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

/** A define such as `hasFever AND highWbc`, used in another. */
export const joinedValues: PortabilityCheck = {
  code: 'claritynlp-joined-values',
  find: (checked) =>
    checked.expressions.flatMap((where) =>
      where.nodes.flatMap((node) => {
        if (node.kind !== 'feature') return [];
        const used = checked.defines.get(node.feature.text);
        if (!used?.clause || used === where.define) return [];
        if (checked.facts.valuesInRow(used.clause) < 2) return [];
        const message = `${FINDS_NOBODY}: it cannot build on ${used.name}, whose rows join two results that each have a value. Write out the condition of ${used.name} here.`;
        return [{ at: node, message, rewrite: inline(checked, where, node, used) }];
      }),
    ),
};
