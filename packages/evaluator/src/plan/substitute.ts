import type { Analysis } from '../analysis/analyse.ts';
import { spanOf } from '../syntax/diagnostic.ts';
import type { Span } from '../syntax/diagnostic.ts';
import type { Expression } from '../syntax/tree.ts';
import { mapChildren, rewrite } from '../syntax/walk.ts';

function featureNode(text: string, at: Span): Expression {
  return { kind: 'feature', feature: { text, ...spanOf(at) }, ...spanOf(at) };
}

/** The expression with `(m0)`, `(m1)`, ... for its math subexpressions. */
export function substitute({ folded, maths }: Analysis): Expression {
  const aliases = new Map<Expression, string>(maths.map(({ node, alias }) => [node, alias]));
  const visit = (node: Expression): Expression => {
    const alias = aliases.get(node.kind === 'paren' ? node.inner : node);
    if (alias !== undefined)
      return { kind: 'paren', inner: featureNode(alias, node), ...spanOf(node) };
    return mapChildren(node, visit);
  };
  return visit(folded);
}

/** The tree without its parentheses. Printing puts back those that it needs. */
function withoutParentheses(root: Expression): Expression {
  return rewrite(root, (node) => (node.kind === 'paren' ? node.inner : node));
}

/** A math subexpression in the stored fields' own terms: `(nlpql_feature == T) AND (value > 1)`. */
export function explicitForm(math: Expression, feature: string): Expression {
  const at = spanOf(math);
  const unowned = { text: '', ...at };
  const binary = (operator: 'AND' | '==', left: Expression, right: Expression): Expression => ({
    kind: 'binary',
    operator,
    operatorSpan: at,
    left,
    right,
    ...at,
  });
  const label: Expression = {
    kind: 'field',
    feature: unowned,
    field: { text: 'nlpql_feature', ...at },
    ...at,
  };
  const test = rewrite(withoutParentheses(math), (node) =>
    node.kind === 'field' ? { ...node, feature: unowned } : node,
  );
  return binary(
    'AND',
    { kind: 'paren', inner: binary('==', label, featureNode(feature, at)), ...at },
    { kind: 'paren', inner: test, ...at },
  );
}
