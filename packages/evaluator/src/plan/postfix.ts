import { spanOf } from '../syntax/diagnostic.ts';
import { isLogic } from '../syntax/operators.ts';
import { atomPiece } from '../syntax/print.ts';
import type { Piece } from '../syntax/print.ts';
import type { Expression } from '../syntax/tree.ts';
import { childrenOf, operandsOf, unwrap } from '../syntax/walk.ts';

/**
 * `math` writes `and`, as the reference does for a test of one result, and `logic` writes `AND`.
 * `n-ary` also joins a run of one operator, and adds its number of operands: `OR4`.
 */
type PostfixStyle = 'math' | 'logic' | 'n-ary';

/** Operands first, then their operator, whose place is the whole subexpression. */
export function postfixOf(root: Expression, style: PostfixStyle): Piece[] {
  const pieces: Piece[] = [];
  const visit = (written: Expression): void => {
    const node = unwrap(written);
    if (node.kind !== 'binary' && node.kind !== 'sign') {
      pieces.push(atomPiece(node));
      return;
    }
    const { operator } = node;
    const run = style === 'n-ary' && (operator === 'AND' || operator === 'OR');
    const operands = run ? operandsOf(node, operator) : childrenOf(node);
    for (const operand of operands) visit(operand);
    if (node.kind === 'sign' && operator === '+') return;
    const word =
      node.kind === 'sign' ? 'neg' : style === 'math' ? operator.toLowerCase() : operator;
    const text = operands.length > 2 ? `${word}${operands.length}` : word;
    pieces.push({ text, role: isLogic(operator) ? 'logic' : 'operator', ...spanOf(node) });
  };
  visit(root);
  return pieces;
}
