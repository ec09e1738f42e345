/** Random NLPQL, as trees of the tests' own. */
import fc from 'fast-check';
import { FEATURES, FIELDS } from './messy-data.ts';

export type Amount =
  | number
  | { field: string }
  | { negative: Amount }
  | { operator: string; left: Amount; right: Amount };

export type Tree =
  | { name: string }
  | { on: string; compare: string; left: Amount; right: Amount }
  | { on: string; field: string; equal: boolean; literal: string | boolean }
  | { logic: 'AND' | 'OR' | 'NOT'; left: Tree; right: Tree };

const field = fc.constantFrom(...FIELDS);
const literal = fc.constantFrom(0.1, 0.3, 0.5, 1, 2, 3, 100.4, 1e308);
const operator = fc.constantFrom('+', '-', '*', '/', '%', '^');

/** Every operator has a field beneath it, so no literal part is an error. */
function amount(depth: number): fc.Arbitrary<Amount> {
  const plain = fc.record({ field });
  if (depth === 0) return plain;
  const inner = amount(depth - 1);
  return fc.oneof(
    { arbitrary: plain, weight: 3 },
    fc.record({ negative: inner }),
    fc.record({ operator, left: inner, right: fc.oneof(inner, literal) }),
    fc.record({ operator, left: literal, right: inner }),
  );
}

function tree(
  names: readonly string[],
  withFields: readonly string[],
  depth: number,
): fc.Arbitrary<Tree> {
  const on = fc.constantFrom(...withFields);
  const compare = fc.constantFrom('<', '<=', '>', '>=', '==', '!=');
  const text = fc.constantFrom<(string | boolean)[]>(
    ...'high $x 2 02 2.50 \u1EC7.(\u00C5 TRUE'.split(' '),
    '',
    true,
    false,
  );
  const operand = fc.oneof(
    { arbitrary: fc.record({ name: fc.constantFrom(...names) }), weight: 3 },
    {
      arbitrary: fc.record({
        on,
        compare,
        left: amount(2),
        right: fc.oneof(fc.constantFrom(0, -1), literal, amount(1)),
      }),
      weight: 3,
    },
    fc.record({ on, field, equal: fc.boolean(), literal: text }),
  );
  if (depth === 0) return operand;
  const inner = tree(names, withFields, depth - 1);
  const logic = fc.constantFrom('AND', 'OR', 'OR', 'NOT');
  return fc.oneof(operand, {
    arbitrary: fc.record({ logic, left: inner, right: inner }),
    weight: 3,
  });
}

/** Each of its rows is one result, so its fields may be compared. */
const singleRows: fc.Arbitrary<Tree> = fc.oneof(
  tree(FEATURES, FEATURES, 0),
  fc.record({
    logic: fc.constantFrom('OR', 'NOT'),
    left: tree(FEATURES, FEATURES, 0),
    right: tree(FEATURES, FEATURES, 0),
  }),
);

export type Program = Record<'single' | 'inner' | 'result', Tree>;

export const programs: fc.Arbitrary<Program> = fc.record({
  result: tree([...FEATURES, 'single', 'inner'], ['A', 'A', ...FEATURES, 'single'], 3),
  single: singleRows,
  inner: tree([...FEATURES, 'single'], [...FEATURES, 'single'], 2),
});

function printAmount(node: Amount, on: string): string {
  if (typeof node === 'number') return String(node);
  if ('field' in node) return `${on}.${node.field}`;
  if ('negative' in node) return `(-${printAmount(node.negative, on)})`;
  return `(${printAmount(node.left, on)} ${node.operator} ${printAmount(node.right, on)})`;
}

function print(node: Tree): string {
  if ('name' in node) return node.name;
  if ('logic' in node) return `(${print(node.left)} ${node.logic} ${print(node.right)})`;
  if ('literal' in node)
    return `${node.on}.${node.field} ${node.equal ? '==' : '!='} ${JSON.stringify(node.literal)}`;
  return `${printAmount(node.left, node.on)} ${node.compare} ${printAmount(node.right, node.on)}`;
}

export function sourceOf(program: Program): string {
  const tasks = FEATURES.map((name) => `define ${name}: Clarity.TermFinder({});`);
  const defines = Object.entries(program).map(
    ([name, node]) => `define ${name}: where ${print(node)};`,
  );
  return [...tasks, ...defines].join('\n');
}
