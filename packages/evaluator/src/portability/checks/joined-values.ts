import type { Clause } from '../../plan/clause.ts';
import type { Define } from '../../plan/plan-defines.ts';
import { printExpression } from '../../syntax/print.ts';
import type { FeatureNode } from '../../syntax/tree.ts';
import { unwrap } from '../../syntax/walk.ts';
import { FINDS_NOBODY } from '../check.ts';
import type { PortabilityCheck, Rewrite } from '../check.ts';
import { revealsWarning } from '../rewrites/new-warnings.ts';
import type { Scope } from '../scope.ts';
import { isLogicNode } from '../site.ts';
import type { Site } from '../site.ts';

/** Whether it has a `NOT` that could not be given a define of its own. */
function hasJoiningNot(scope: Scope, clause: Clause): boolean {
  if (clause.kind === 'leaf' || scope.facts.valuesInRow(clause) < 2) return false;
  if (clause.kind === 'define') return hasJoiningNot(scope, clause.body);
  return clause.kind === 'NOT' || clause.operands.some((each) => hasJoiningNot(scope, each));
}

/** The expression joins results, so it is no math subexpression and cannot merge with one. */
function inline(scope: Scope, site: Site, node: FeatureNode, used: Define): Rewrite | undefined {
  const { text } = scope;
  const [analysis] = used.analyses;
  if (!analysis || !used.clause || used.statements.length > 1) return undefined;
  if (site.givesRowsToOr(node) && hasJoiningNot(scope, used.clause)) return undefined;
  // The name may be part of a run-together one.
  if (text.of(node) !== used.name) return undefined;
  const body = text.of(unwrap(analysis.written));
  const enclose = isLogicNode(site.parentOf(node)) && isLogicNode(unwrap(analysis.written));
  const replacement = enclose ? `(${body})` : body;
  // With `j` for `A AND B`, `j NOT A` can never hold. Only a `NOT` can contradict like that.
  const hasNot =
    /not/i.test(body) ||
    site.nodes.some((each) => each.kind === 'binary' && each.operator === 'NOT');
  if (hasNot && revealsWarning(scope, site, node, printExpression(analysis.resolved)))
    return undefined;
  return {
    title: `Write out ${used.name} here`,
    edits: [text.replace(node, replacement)],
  };
}

/** A define such as `hasFever AND highWbc`, used in another. */
export const joinedValues: PortabilityCheck = {
  code: 'claritynlp-joined-values',
  find: (scope) =>
    scope.sites.flatMap((site) =>
      site.nodes.flatMap((node) => {
        if (node.kind !== 'feature') return [];
        const used = scope.defines.get(node.feature.text);
        if (!used?.clause || used === site.define) return [];
        if (scope.facts.valuesInRow(used.clause) < 2) return [];
        const message = `${FINDS_NOBODY}: it cannot build on ${used.name}, whose rows join two results that each have a value. Write out the condition of ${used.name} here.`;
        return [{ at: node, message, rewrite: inline(scope, site, node, used) }];
      }),
    ),
};
