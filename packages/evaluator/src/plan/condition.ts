import { isArithmetic, isComparison, isLogic } from '../syntax/operators.ts';
import type { ArithmeticOperator, ComparisonOperator, LogicOperator } from '../syntax/operators.ts';
import type { Expression } from '../syntax/tree.ts';
import { operandsOf, unwrap } from '../syntax/walk.ts';
import { numberOf } from '../values.ts';

/** A number worked out from one result. */
export type Amount =
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'field'; readonly field: string }
  | {
      readonly kind: 'arithmetic';
      readonly operator: ArithmeticOperator;
      readonly left: Amount;
      readonly right: Amount;
    };

/** A test of one result. `NOT` holds when its first operand does and no other. */
export type Condition =
  | {
      readonly kind: 'comparison';
      readonly operator: ComparisonOperator;
      readonly left: Amount;
      readonly right: Amount;
    }
  | {
      readonly kind: 'equality';
      readonly field: string;
      readonly value: string | boolean;
      readonly negated: boolean;
    }
  | { readonly kind: LogicOperator; readonly operands: readonly Condition[] };

function amountOf(written: Expression): Amount {
  const node = unwrap(written);
  if (node.kind === 'field') return { kind: 'field', field: node.field.text };
  if (node.kind === 'number' || node.kind === 'text') {
    return { kind: 'number', value: numberOf(node.value) ?? NaN };
  }
  if (node.kind === 'sign') {
    const right = amountOf(node.operand);
    const left: Amount = { kind: 'number', value: 0 };
    return node.operator === '+' ? right : { kind: 'arithmetic', operator: '-', left, right };
  }
  if (node.kind !== 'binary' || !isArithmetic(node.operator)) throw new TypeError('Not a number');
  const { operator } = node;
  return { kind: 'arithmetic', operator, left: amountOf(node.left), right: amountOf(node.right) };
}

/** The test that a valid, folded math subexpression makes. */
export function conditionOf(written: Expression): Condition {
  const node = unwrap(written);
  if (node.kind === 'binary' && isLogic(node.operator)) {
    return { kind: node.operator, operands: operandsOf(node, node.operator).map(conditionOf) };
  }
  if (node.kind !== 'binary' || !isComparison(node.operator))
    throw new TypeError('Not a condition');
  const sides = [unwrap(node.left), unwrap(node.right)];
  const field = sides.find((side) => side.kind === 'field');
  const literal = sides.find((side) => side.kind === 'text' || side.kind === 'boolean');
  if (field && literal) {
    const { value } = literal;
    return { kind: 'equality', field: field.field.text, value, negated: node.operator === '!=' };
  }
  const { operator } = node;
  return { kind: 'comparison', operator, left: amountOf(node.left), right: amountOf(node.right) };
}

function amountFields(amount: Amount): string[] {
  if (amount.kind === 'arithmetic')
    return [...amountFields(amount.left), ...amountFields(amount.right)];
  return amount.kind === 'field' ? [amount.field] : [];
}

/** Every field that the condition reads, once each. */
export function conditionFields(condition: Condition): string[] {
  if (condition.kind === 'equality') return [condition.field];
  const fields =
    condition.kind === 'comparison'
      ? [condition.left, condition.right].flatMap(amountFields)
      : condition.operands.flatMap(conditionFields);
  return [...new Set(fields)];
}

/** The fields that every way of being true needs. */
export function requiredFields(condition: Condition): string[] {
  if (condition.kind === 'comparison' || condition.kind === 'equality') {
    return conditionFields(condition);
  }
  const [first = [], ...others] = condition.operands.map(requiredFields);
  switch (condition.kind) {
    case 'AND':
      return [...new Set([first, ...others].flat())];
    case 'NOT':
      return first;
    case 'OR':
      return first.filter((field) => others.every((fields) => fields.includes(field)));
  }
}
