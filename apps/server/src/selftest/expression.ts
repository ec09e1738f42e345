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
  | { readonly kind: Logic; readonly left: TestExpression; readonly right: TestExpression };

const STRENGTH: Readonly<Record<Logic, number>> = { OR: 1, AND: 2, NOT: 3 };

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
  const strength = STRENGTH[node.kind];
  const text = `${printTestExpression(node.left, strength)} ${node.kind} ${printTestExpression(node.right, strength + 1)}`;
  return strength < above ? `(${text})` : text;
}
