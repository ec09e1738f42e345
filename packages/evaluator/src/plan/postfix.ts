import { spanOf } from '../syntax/diagnostic.ts';
import { isLogic } from '../syntax/operators.ts';
import { atomPiece } from '../syntax/print.ts';
import type { Piece } from '../syntax/print.ts';
import { operatorWords } from '../syntax/time-words.ts';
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
    const add = (text: string, role: Piece['role']): void =>
      void pieces.push({ text, role, ...spanOf(node) });
    switch (node.kind) {
      case 'sign':
        visit(node.operand);
        return node.operator === '-' ? add('neg', 'operator') : undefined;
      case 'binary': {
        const { operator } = node;
        const run = style === 'n-ary' && (operator === 'AND' || operator === 'OR');
        const operands = run ? operandsOf(node, operator) : childrenOf(node);
        for (const operand of operands) visit(operand);
        const word = style === 'math' ? operator.toLowerCase() : operator;
        return add(
          operands.length > 2 ? `${word}${operands.length}` : word,
          isLogic(operator) ? 'logic' : 'operator',
        );
      }
      case 'time':
      case 'days':
      case 'atLeast': {
        for (const operand of childrenOf(node)) visit(operand);
        const arity = node.kind === 'atLeast' ? ` ${node.operands.length}` : '';
        return add(`${operatorWords(node)}${arity}`.replaceAll(' ', '_'), 'logic');
      }
      case 'number':
      case 'text':
      case 'boolean':
      case 'feature':
      case 'field':
      case 'missing':
        pieces.push(atomPiece(node));
    }
  };
  visit(root);
  return pieces;
}
