import { calculate, isArithmetic } from '../syntax/operators.ts';
import type { Expression } from '../syntax/tree.ts';
import { visitExpression } from '../syntax/walk.ts';
import { numberOf } from '../values.ts';
import type { SourceText } from '../syntax/source-text.ts';

/** ClarityNLP prints a smaller or larger fraction with an exponent, and cannot read that back. */
export const SMALLEST_FRACTION = 1e-4;
const LARGEST_FRACTION = 1e16;

/** A number as ClarityNLP works it out, in Python. */
interface Literal {
  readonly value: number;
  /** A float; otherwise an integer, which prints in digits however large. */
  readonly fractional: boolean;
}

const written = (value: number, text: string): Literal => ({
  value,
  fractional: text.includes('.') || !Number.isInteger(value),
});

/** Undefined unless the node is made only of numbers. ClarityNLP drops the quotes round a number. */
export function literalOf(text: SourceText, root: Expression): Literal | undefined {
  const none = (): undefined => undefined;
  return visitExpression<Literal | undefined>(root, {
    number: (node) => written(node.value, text.slice(node)),
    text: (node) => {
      const value = numberOf(node.value);
      return value === undefined ? undefined : written(value, node.value);
    },
    paren: ({ inner }) => literalOf(text, inner),
    sign: ({ operator, operand }) => {
      const literal = literalOf(text, operand);
      return literal && { ...literal, value: operator === '-' ? -literal.value : literal.value };
    },
    binary: ({ operator, left, right }) => {
      if (!isArithmetic(operator)) return undefined;
      const a = literalOf(text, left);
      const b = a && literalOf(text, right);
      if (!a || !b) return undefined;
      const divides = operator === '/' || (operator === '^' && b.value < 0);
      const fractional = a.fractional || b.fractional || divides;
      return { value: calculate(operator, a.value, b.value), fractional };
    },
    boolean: none,
    feature: none,
    field: none,
    missing: none,
    time: none,
    days: none,
    atLeast: none,
  });
}

export function isOutOfRange(literal: Literal | undefined): boolean {
  const size = literal?.fractional ? Math.abs(literal.value) : 0;
  return size > 0 && (size < SMALLEST_FRACTION || size >= LARGEST_FRACTION);
}
