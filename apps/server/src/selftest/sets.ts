/** The expected answers, by plain set operations. It imports nothing from the evaluator. */
import type { Arithmetic, TestExpression, Logic, Quantity, Relation } from './expression.ts';
import type { Fact, Facts } from './facts.ts';

/** A cohort's ids, each with its number of rows. */
export type Members = ReadonlyMap<string, number>;

const CALCULATE: Readonly<Record<Arithmetic, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '^': (a, b) => a ** b,
};

const RELATE: Readonly<Record<Relation, (a: number, b: number) => boolean>> = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
};

function join<T>(logic: Logic, left: ReadonlySet<T>, right: ReadonlySet<T>): Set<T> {
  if (logic === 'OR') return new Set([...left, ...right]);
  return new Set([...left].filter((member) => right.has(member) === (logic === 'AND')));
}

/** The quantity's finite value for one result, if it has one. */
export function valueOf(quantity: Quantity, fact: Fact): number | undefined {
  if (typeof quantity === 'number') return quantity;
  if (typeof quantity === 'string') {
    const value = fact.values.get(quantity);
    return typeof value === 'number' ? value : undefined;
  }
  const [a, b] = [valueOf(quantity[0], fact), valueOf(quantity[2], fact)];
  const value = a === undefined || b === undefined ? NaN : CALCULATE[quantity[1]](a, b);
  return Number.isFinite(value) ? value : undefined;
}

function passes(test: Extract<TestExpression, { feature: string }>, fact: Fact): boolean {
  if (test.kind === 'feature') return true;
  if (test.kind === 'text') {
    const value = fact.values.get(test.field);
    return value !== undefined && (value === test.text) === (test.relation === '==');
  }
  const [a, b] = [valueOf(test.left, fact), valueOf(test.right, fact)];
  return a !== undefined && b !== undefined && RELATE[test.relation](a, b);
}

/** The feature of an expression that only compares fields of one feature. */
function soleFeature(node: TestExpression): string | undefined {
  if ('feature' in node) return node.kind === 'feature' ? undefined : node.feature;
  const feature = soleFeature(node.left);
  return feature === soleFeature(node.right) ? feature : undefined;
}

function resultsOf(node: TestExpression, facts: Facts): Set<Fact> {
  if ('feature' in node) return new Set(facts.get(node.feature)?.filter((f) => passes(node, f)));
  return join(node.kind, resultsOf(node.left, facts), resultsOf(node.right, facts));
}

export function membersOf(
  node: TestExpression,
  facts: Facts,
  context: 'patient' | 'document',
): Members {
  const members = new Map<string, number>();
  if ('feature' in node || soleFeature(node) !== undefined) {
    for (const { [context]: id } of resultsOf(node, facts)) {
      if (id !== undefined) members.set(id, (members.get(id) ?? 0) + 1);
    }
    return members;
  }
  const left = membersOf(node.left, facts, context);
  const right = membersOf(node.right, facts, context);
  for (const id of join(node.kind, new Set(left.keys()), new Set(right.keys()))) {
    const [a = 0, b = 0] = [left.get(id), right.get(id)];
    members.set(id, node.kind === 'AND' ? Math.max(a, b) : a + b);
  }
  return members;
}
