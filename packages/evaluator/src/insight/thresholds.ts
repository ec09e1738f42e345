import type { MathPart } from '../analysis/classify.ts';
import { anyOf } from '../plan/formula.ts';
import type { Formula } from '../plan/formula.ts';
import { featureLeaf, narrowLeaf } from '../plan/leaf.ts';
import { rowLeavesOf } from '../plan/narrow.ts';
import { spanOf } from '../syntax/diagnostic.ts';
import type { Span, TextEdit } from '../syntax/diagnostic.ts';
import { isComparison, isLogic, OPERATORS } from '../syntax/operators.ts';
import type { ComparisonOperator, Operator } from '../syntax/operators.ts';
import { printExpression } from '../syntax/print.ts';
import type { BinaryNode, Expression } from '../syntax/tree.ts';
import { nodesOf, unwrap } from '../syntax/walk.ts';
import { branchesIn } from './branches.ts';
import type { Branch } from './branches.ts';

/** A bound on a quantity, read with the quantity on the left. */
export interface Bound {
  readonly operator: ComparisonOperator;
  readonly value: number;
}

/** A bound in the source. Its span covers all that was folded into the number. */
export interface Threshold extends Bound, Span {}

/** A quantity that one math subexpression compares with numbers. A range has two thresholds. */
export interface ComparedQuantity {
  /** It stays the same while a threshold moves. */
  readonly id: string;
  readonly branch: Branch;
  /** The quantity as NLPQL: a field, or a calculation. */
  readonly text: string;
  readonly quantity: Expression;
  readonly fields: readonly string[];
  /** The stored features whose results it reads. Those behind a define, for `D.field`. */
  readonly features: readonly string[];
  readonly thresholds: readonly Threshold[];
  /** A result must pass more than these thresholds to count for the clause. */
  readonly partial: boolean;
  /** Whether a value of the quantity is on the wanted side of the thresholds. */
  readonly accepts: (value: number) => boolean;
}

interface Comparison {
  readonly node: BinaryNode;
  readonly quantity: Expression;
  readonly threshold: Threshold;
}

function comparisonOf(node: Expression): Comparison[] {
  if (node.kind !== 'binary' || !isComparison(node.operator)) return [];
  const sides = [
    { quantity: node.left, literal: unwrap(node.right), operator: node.operator },
    { quantity: node.right, literal: unwrap(node.left), operator: OPERATORS[node.operator].mirror },
  ];
  return sides.flatMap(({ quantity, literal, operator }) => {
    if (literal.kind !== 'number') return [];
    const { value } = literal;
    return [{ node, quantity, threshold: { operator, value, ...spanOf(literal) } }];
  });
}

type Test = (value: number) => boolean;

/** The condition with only these comparisons left in it. */
function project(written: Expression, own: ReadonlyMap<Expression, Bound>): Test | undefined {
  const node = unwrap(written);
  const bound = own.get(node);
  if (bound) return (value) => OPERATORS[bound.operator].holds(value, bound.value);
  if (node.kind !== 'binary' || !isLogic(node.operator)) return undefined;
  const [left, right] = [project(node.left, own), project(node.right, own)];
  if (!right) return left;
  switch (node.operator) {
    case 'NOT':
      return (value) => (left?.(value) ?? true) && !right(value);
    case 'AND':
      return left ? (value) => left(value) && right(value) : right;
    case 'OR':
      return left ? (value) => left(value) || right(value) : right;
  }
}

function quantitiesAt(branch: Branch, math: MathPart): ComparedQuantity[] {
  const nodes = nodesOf(math.node);
  const tests = nodes.filter((node) => node.kind === 'binary' && isComparison(node.operator));
  const byQuantity = new Map<string, [Comparison, ...Comparison[]]>();
  for (const comparison of tests.flatMap(comparisonOf)) {
    const text = printExpression(comparison.quantity);
    if (!byQuantity.get(text)?.push(comparison)) byQuantity.set(text, [comparison]);
  }
  return [...byQuantity].map(([text, comparisons]) => {
    const { quantity } = comparisons[0];
    const fields = nodesOf(quantity).flatMap((node) => ('field' in node ? node.field.text : []));
    const own = new Map(comparisons.map(({ node, threshold }) => [node, threshold]));
    return {
      id: `${branch.path} ${text}`,
      branch,
      text,
      quantity,
      fields: [...new Set(fields)],
      features: [...new Set(rowLeavesOf(branch.clause).map(({ feature }) => feature))],
      thresholds: [...own.values()],
      partial:
        own.size < tests.length ||
        branch.text !== printExpression(math.node) ||
        branch.clause.kind === 'define',
      accepts: project(math.node, own) ?? (() => false),
    };
  });
}

/** The quantities of a tree and of the defines it uses, one for each place in the source. */
export function comparedQuantitiesOf(
  root: Branch,
  opens?: (branch: Branch) => boolean,
): ComparedQuantity[] {
  const seen = new Set<MathPart>();
  return branchesIn(root, opens).flatMap((branch) => {
    const math = 'math' in branch.clause ? branch.clause.math : undefined;
    if (!math || seen.has(math)) return [];
    seen.add(math);
    return quantitiesAt(branch, math);
  });
}

/** Who has a result whose quantity is within all of one or more bounds. */
export function withinBounds(
  { quantity, features }: ComparedQuantity,
  bounds: readonly Bound[],
): Formula {
  const at = spanOf(quantity);
  const binary = (operator: Operator, left: Expression, right: Expression): Expression => {
    return { kind: 'binary', operator, operatorSpan: at, left, right, ...at };
  };
  const test = bounds
    .map(({ operator, value }) => binary(operator, quantity, { kind: 'number', value, ...at }))
    .reduce((left, right) => binary('AND', left, right));
  return anyOf(features.map((feature) => ({ leaf: narrowLeaf(featureLeaf(feature), test) })));
}

/** Who has results of the quantity's features, but none that gives the quantity a value. */
export function withoutValue(compared: ComparedQuantity): Formula {
  const some = anyOf(compared.features.map((feature) => ({ leaf: featureLeaf(feature) })));
  const signs = (['<', '>='] as const).map((operator) =>
    withinBounds(compared, [{ operator, value: 0 }]),
  );
  return { all: [some, { not: anyOf(signs) }] };
}

/** The edit that gives a threshold another value. Spaces keep it from running into a word. */
export function moveThreshold(source: string, threshold: Span, value: number): TextEdit {
  const gap = (neighbour = ''): string => (/[\p{L}\p{N}_$.]/u.test(neighbour) ? ' ' : '');
  const text = `${gap(source[threshold.start - 1])}${value + 0}${gap(source[threshold.end])}`;
  return { ...spanOf(threshold), text };
}
