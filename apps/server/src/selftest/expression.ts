/** The self-test's own expressions. They reach the evaluator only as text. */

export type Logic = 'AND' | 'OR' | 'NOT';
export type Relation = '<' | '<=' | '>' | '>=' | '==' | '!=';
export type Arithmetic = '+' | '-' | '*' | '/' | '%' | '^';

/** A literal, a field's name, or a calculation. */
export type Quantity = number | string | readonly [Quantity, Arithmetic, Quantity];

export type TestExpression =
  | { readonly kind: 'feature'; readonly feature: string }
  | {
      readonly kind: 'numbers';
      readonly feature: string;
      readonly left: Quantity;
      readonly relation: Relation;
      readonly right: Quantity;
    }
  | {
      readonly kind: 'text';
      readonly feature: string;
      readonly field: string;
      readonly relation: '==' | '!=';
      readonly text: string;
    }
  | { readonly kind: Logic; readonly left: TestExpression; readonly right: TestExpression }
  | TimeTest
  | { readonly kind: 'days'; readonly operand: TestExpression; readonly least: number }
  | {
      readonly kind: 'atLeast';
      readonly operands: readonly TestExpression[];
      readonly least: number;
    };

/** `left WITHIN from TO to DAYS direction right`. With no `days` it is a plain `AFTER` or `BEFORE`. */
export interface TimeTest {
  readonly kind: 'time';
  readonly left: TestExpression;
  readonly right: TestExpression;
  readonly negated: boolean;
  readonly direction: 'OF' | 'AFTER' | 'BEFORE';
  readonly days?: readonly [from: number, to: number];
}

const STRENGTH: Readonly<Record<Logic, number>> = { OR: 1, AND: 2, NOT: 3 };
const TIME = 4;

function printQuantity(quantity: Quantity, feature: string, inner = false): string {
  if (typeof quantity === 'string') return `${feature}.${quantity}`;
  if (typeof quantity === 'number') return inner && quantity < 0 ? `(${quantity})` : `${quantity}`;
  const [left, operator, right] = quantity;
  const text = `${printQuantity(left, feature, true)} ${operator} ${printQuantity(right, feature, true)}`;
  return inner ? `(${text})` : text;
}

/** As NLPQL. Logic gets only the parentheses it needs, so precedence is tested too. */
export function printTestExpression(node: TestExpression, above = 0): string {
  if (node.kind === 'feature') return node.feature;
  if (node.kind === 'text') return `${node.feature}.${node.field} ${node.relation} "${node.text}"`;
  if (node.kind === 'numbers') {
    const { left, relation, right, feature } = node;
    return `${printQuantity(left, feature)} ${relation} ${printQuantity(right, feature)}`;
  }
  if (node.kind === 'atLeast')
    return `AT LEAST ${node.least} OF (${node.operands.map((each) => printTestExpression(each)).join(', ')})`;
  if (node.kind === 'days' || node.kind === 'time') {
    const text =
      node.kind === 'days'
        ? `${printTestExpression(node.operand, TIME)} ON AT LEAST ${node.least} DAYS`
        : `${printTestExpression(node.left, TIME)} ${node.negated ? 'NOT ' : ''}${node.days ? `WITHIN ${node.days.join(' TO ')} DAYS ` : ''}${node.direction} (${printTestExpression(node.right)})`;
    return TIME < above ? `(${text})` : text;
  }
  const strength = STRENGTH[node.kind];
  const text = `${printTestExpression(node.left, strength)} ${node.kind} ${printTestExpression(node.right, strength + 1)}`;
  return strength < above ? `(${text})` : text;
}
