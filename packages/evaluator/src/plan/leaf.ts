import { classify, depthOf } from '../analysis/classify.ts';
import { foldLiterals } from '../analysis/fold-literals.ts';
import { validate } from '../analysis/validate.ts';
import { LIMITS } from '../limits.ts';
import { Cursor } from '../syntax/cursor.ts';
import { spanOf } from '../syntax/diagnostic.ts';
import { isName, tokenize } from '../syntax/lexer.ts';
import { parseExpression } from '../syntax/parse-expression.ts';
import { printExpression } from '../syntax/print.ts';
import { quote, unquote } from '../syntax/quoting.ts';
import type { Expression } from '../syntax/tree.ts';
import { rewrite } from '../syntax/walk.ts';
import { conditionOf } from './condition.ts';
import type { Condition } from './condition.ts';

/** A set of stored results: those of one feature, or those of them that pass a test. */
export interface Leaf {
  /** Its NLPQL, such as `Temperature.value >= 100.4`. Leaves with one key are the same leaf. */
  readonly key: string;
  readonly feature: string;
  readonly expression?: Expression;
  readonly condition?: Condition;
}

/** A stored feature whose name NLPQL cannot write has a key in quotes. */
export function featureLeaf(feature: string): Leaf {
  return { key: isName(feature) ? feature : quote(feature), feature };
}

/** The leaf's results that also pass a math subexpression, whatever feature that is written on. */
export function narrowLeaf(leaf: Leaf, test: Expression): Leaf {
  const right = rewrite(test, (node) =>
    node.kind === 'field' ? { ...node, feature: { ...node.feature, text: leaf.feature } } : node,
  );
  const at = spanOf(test);
  const expression: Expression = leaf.expression
    ? { kind: 'binary', operator: 'AND', operatorSpan: at, left: leaf.expression, right, ...at }
    : right;
  const key = printExpression(expression);
  return { key, feature: leaf.feature, expression, condition: conditionOf(expression) };
}

/** The leaf that a key stands for, if it stands for one. */
export function parseLeaf(key: string): Leaf | undefined {
  const cursor = new Cursor(tokenize(key));
  const first = cursor.peek();
  if (first.kind === 'text' && first.text === key) return { key, feature: unquote(key) };
  const written = parseExpression(cursor);
  if (cursor.broken || cursor.peek().kind !== 'end') return undefined;
  if (written.kind === 'feature') return { key, feature: written.feature.text };
  const { expression, diagnostics } = foldLiterals(written);
  const { type, maths } = classify(expression);
  const faults = diagnostics.length + validate(written, key, new Set()).length;
  // Narrowing a define joins conditions with one more AND.
  if (!maths[0] || type !== 'math' || faults > 0 || depthOf(expression) > LIMITS.mathDepth + 1) {
    return undefined;
  }
  return { key, feature: maths[0].feature, expression, condition: conditionOf(expression) };
}

/** Each leaf once, in the order first met. */
export function distinctLeaves(leaves: Iterable<Leaf>): Leaf[] {
  const byKey = new Map<string, Leaf>();
  for (const leaf of leaves) if (!byKey.has(leaf.key)) byKey.set(leaf.key, leaf);
  return [...byKey.values()];
}
