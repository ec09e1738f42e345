import { fix } from '../../syntax/diagnostic.ts';
import { OPERATORS, PRECEDENCE } from '../../syntax/operators.ts';
import type { BinaryNode, Expression } from '../../syntax/tree.ts';
import { nodesOf, unwrap } from '../../syntax/walk.ts';
import { excerpt } from '../../wording.ts';
import type { CheckedFile } from '../checked-file.ts';
import { literalOf, SMALLEST_FRACTION } from '../literals.ts';
import { numberText } from '../../syntax/quoting.ts';
import { fieldsIn } from '../where-expression.ts';
import type { WhereExpression } from '../where-expression.ts';
import { subtractsNumber } from './arithmetic.ts';
import type { Rewrite } from './rewrite.ts';

/** A larger factor could make a real value overflow. */
const LARGEST_FACTOR = 1e30;

/** The doubles just below and just above a positive one. */
function neighboursOf(value: number): [number, number] {
  const bits = new BigInt64Array(new Float64Array([value]).buffer)[0] ?? 0n;
  const [below = 0, above = 0] = new Float64Array(new BigInt64Array([bits - 1n, bits + 1n]).buffer);
  return [below, above];
}

/** The least power of two that lifts the number into range. Multiplying by it never rounds. */
const binaryFactor = (size: number): number => 2 ** Math.ceil(Math.log2(SMALLEST_FRACTION / size));

/** A power of ten if every value stays on its side of the threshold after rounding, or else of two. */
function factorFor(threshold: number): number {
  const [digits = '', exponent = ''] = threshold.toExponential().split('e');
  const decimals = Math.max(digits.length - 2, 0) - Number(exponent);
  const [below, above] = neighboursOf(threshold);
  const decimal = [0, 1, -1, 2, -2, 3]
    .map((more) => Number(`1e${decimals + more}`))
    .find((factor) => {
      const scaled = threshold * factor;
      const short = scaled >= SMALLEST_FRACTION && Number(scaled.toPrecision(8)) === scaled;
      return short && below * factor < scaled && scaled < above * factor;
    });
  return decimal ?? binaryFactor(threshold);
}

/** `T.v > 0.00001` as `T.v * 100000 > 1`. */
function bothSides(
  { text }: CheckedFile,
  where: WhereExpression,
  comparison: BinaryNode,
  literal: Expression,
  value: number,
): string | undefined {
  const other = comparison.left === literal ? comparison.right : comparison.left;
  const factor = factorFor(Math.abs(value));
  const loose =
    other.kind === 'binary' && OPERATORS[other.operator].precedence < PRECEDENCE.product;
  if (factor > LARGEST_FACTOR || unwrap(literal).kind === 'text') return undefined;
  if (loose && nodesOf(other).some(subtractsNumber)) return undefined;
  if (value < 0 && where.root !== comparison) return undefined;
  const sides = [
    `${loose ? `(${text.of(other)})` : text.of(other)} * ${numberText(factor)}`,
    `${value < 0 ? '0 - ' : ''}${numberText(Math.abs(value) * factor)}`,
  ];
  return (other === comparison.left ? sides : sides.toReversed()).join(
    ` ${text.slice(comparison.operatorSpan)} `,
  );
}

/** `T.v * 0.00001` as `T.v * 0.00016 / 16`, which is the same to the last bit. */
function scaledStep(
  { text }: CheckedFile,
  step: BinaryNode,
  literal: Expression,
  value: number,
): string | undefined {
  const factor = binaryFactor(value);
  if ((step.operator !== '*' && step.operator !== '/') || !(factor <= LARGEST_FACTOR))
    return undefined;
  const [left, right] = [step.left, step.right].map((side) =>
    side === literal ? numberText(value * factor) : text.of(side),
  );
  const undo = step.operator === '/' && step.right === literal ? '*' : '/';
  return `${left} ${step.operator} ${right} ${undo} ${numberText(factor)}`;
}

/** The comparison without a literal that is too small or too large for ClarityNLP. */
export function rescaled(
  checked: CheckedFile,
  where: WhereExpression,
  comparison: BinaryNode,
  literal: Expression,
): Rewrite | undefined {
  const { text, facts, extractor } = checked;
  const value = literalOf(text, literal)?.value ?? NaN;
  const parent = where.parentOf(literal);
  if (value === 0 || value >= SMALLEST_FRACTION) {
    if (unwrap(literal).kind === 'text') return undefined;
    const digits = numberText(value);
    return fix(`Change to ${excerpt(digits)}`, text.replace(literal, digits));
  }
  // Multiplying a field that holds text would make ClarityNLP fail in another way.
  const hasText = fieldsIn(comparison).some(
    (field) => facts.of(field).texts + facts.of(field).spelledNumbers > 0,
  );
  if (hasText || parent?.kind !== 'binary' || value <= -SMALLEST_FRACTION) return undefined;
  const scaled =
    parent === comparison
      ? bothSides(checked, where, comparison, literal, value)
      : scaledStep(checked, parent, literal, value);
  if (scaled === undefined) return undefined;
  return where.mixed
    ? extractor.extractChanged(where, parent, scaled)
    : fix(`Change to ${excerpt(scaled)}`, text.replace(parent, scaled));
}
