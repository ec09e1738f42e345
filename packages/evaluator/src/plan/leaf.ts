import { classify, depthOf } from '../analysis/classify.ts';
import type { Classification } from '../analysis/classify.ts';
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
export interface ResultLeaf {
  /** Its NLPQL, such as `Temperature.value >= 100.4`. Leaves with one key are the same leaf. */
  readonly key: string;
  readonly feature: string;
  readonly expression?: Expression;
  readonly condition?: Condition;
}

/** A stored feature whose name NLPQL cannot write has a key in quotes. */
export function featureLeaf(feature: string): ResultLeaf {
  return { key: isName(feature) ? feature : quote(feature), feature };
}

/** The leaf's results that also pass a math subexpression, whatever feature that is written on. */
export function narrowLeaf(leaf: ResultLeaf, test: Expression): ResultLeaf {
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

/** A key's valid expression, with its literals folded. */
export function parseKey(key: string): (Classification & { folded: Expression }) | undefined {
  const cursor = new Cursor(tokenize(key));
  const written = parseExpression(cursor);
  if (cursor.broken || cursor.peek().kind !== 'end') return undefined;
  const { expression: folded, diagnostics } = foldLiterals(written);
  if (diagnostics.length + validate(written, key, new Set()).length > 0) return undefined;
  const { type, maths } = classify(folded);
  // Narrowing a define joins conditions with one more AND.
  return maths.some(({ node }) => depthOf(node) > LIMITS.mathDepth + 1)
    ? undefined
    : { folded, type, maths };
}

/** The feature, or the test of its results, that a key stands for. */
export function parseResultLeaf(key: string): ResultLeaf | undefined {
  const first = new Cursor(tokenize(key)).peek();
  if (first.kind === 'text' && first.text === key) return { key, feature: unquote(key) };
  const { folded, type, maths: [math] = [] } = parseKey(key) ?? {};
  if (folded?.kind === 'feature') return { key, feature: folded.feature.text };
  if (!folded || !math || type !== 'math') return undefined;
  return { key, feature: math.feature, expression: folded, condition: conditionOf(folded) };
}

/** Each leaf once, in the order first met. */
export function distinctLeaves<Item extends { readonly key: string }>(
  leaves: Iterable<Item>,
): Item[] {
  const byKey = new Map<string, Item>();
  for (const leaf of leaves) if (!byKey.has(leaf.key)) byKey.set(leaf.key, leaf);
  return [...byKey.values()];
}
