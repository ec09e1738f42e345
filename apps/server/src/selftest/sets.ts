/** The expected answers, by plain set operations. It imports nothing from the evaluator. */
import type {
  Arithmetic,
  Logic,
  Quantity,
  Relation,
  TestExpression,
  TimeTest,
} from './expression.ts';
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
  if (node.kind === 'time' || !('left' in node)) return undefined;
  const feature = soleFeature(node.left);
  return feature === soleFeature(node.right) ? feature : undefined;
}

function resultsOf(node: TestExpression, facts: Facts): Set<Fact> {
  if ('feature' in node) return new Set(facts.get(node.feature)?.filter((f) => passes(node, f)));
  if (node.kind === 'time' || !('left' in node)) throw new TypeError('Not a test of one result');
  return join(node.kind, resultsOf(node.left, facts), resultsOf(node.right, facts));
}

/** Whether a row that is this many days later than another stands in the relation to it. */
function related(
  { direction, days: [from, to] = [1, Infinity] }: TimeTest,
  later: number,
): boolean {
  const distance = { OF: Math.abs(later), AFTER: later, BEFORE: -later }[direction];
  return from <= distance && distance <= to;
}

function timeRows(node: TimeTest, rows: readonly Fact[], others: readonly Fact[]): Fact[] {
  const byDay = new Map<number, Set<Fact>>();
  for (const fact of others)
    if (fact.day !== undefined)
      byDay.set(fact.day, (byDay.get(fact.day) ?? new Set<Fact>()).add(fact));
  const days = [...byDay];
  return rows.filter((row) => {
    const { day } = row;
    if (day === undefined) return false;
    const found = days.some(
      ([other, same]) => related(node, day - other) && (same.size > 1 || !same.has(row)),
    );
    return found !== node.negated;
  });
}

/** Each group's rows, each as its first result. */
function rowsOf(
  node: TestExpression,
  facts: Facts,
  context: 'patient' | 'document',
): Map<string, Fact[]> {
  const groups = new Map<string, Fact[]>();
  if ('feature' in node || soleFeature(node) !== undefined) {
    for (const fact of resultsOf(node, facts)) {
      const id = fact[context];
      if (id !== undefined && !groups.get(id)?.push(fact)) groups.set(id, [fact]);
    }
    return groups;
  }
  const operands =
    'left' in node ? [node.left, node.right] : 'operand' in node ? [node.operand] : node.operands;
  const sides = operands.map((operand) => rowsOf(operand, facts, context));
  const combine = (lists: Fact[][]): Fact[] => {
    const [left = [], right = []] = lists;
    // Only their number is compared, and tiled operands have as many rows as the longest.
    const tiled = (least: number): Fact[] =>
      lists.filter(({ length }) => length > 0).length >= least
        ? lists.reduce((a, b) => (b.length > a.length ? b : a))
        : [];
    switch (node.kind) {
      case 'OR':
        return [...left, ...right];
      case 'NOT':
        return right.length > 0 ? [] : left;
      case 'AND':
        return tiled(2);
      case 'atLeast':
        return tiled(node.least);
      case 'days':
        return new Set(left.flatMap(({ day }) => day ?? [])).size >= node.least ? left : [];
      case 'time':
        return timeRows(node, left, right);
    }
  };
  for (const id of new Set(sides.flatMap((side) => [...side.keys()]))) {
    const rows = combine(sides.map((side) => side.get(id) ?? []));
    if (rows.length > 0) groups.set(id, rows);
  }
  return groups;
}

export function membersOf(
  node: TestExpression,
  facts: Facts,
  context: 'patient' | 'document',
): Members {
  return new Map([...rowsOf(node, facts, context)].map(([id, rows]) => [id, rows.length]));
}
