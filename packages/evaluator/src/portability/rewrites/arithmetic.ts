import { foldLiterals } from '../../analysis/fold-literals.ts';
import { spanOf } from '../../syntax/diagnostic.ts';
import { piecesText, printPieces } from '../../syntax/print.ts';
import type { BinaryNode, Expression } from '../../syntax/tree.ts';
import { mapChildren, nodesOf } from '../../syntax/walk.ts';
import { excerpt } from '../../wording.ts';
import type { Difference } from '../check.ts';
import type { Rewrite } from './rewrite.ts';
import type { CheckedFile } from '../checked-file.ts';
import { isLogicNode } from '../where-expression.ts';
import type { WhereExpression } from '../where-expression.ts';
import { numberText } from '../../syntax/quoting.ts';

export function firstOperand(node: Expression): Expression {
  return node.kind === 'binary' ? firstOperand(node.left) : node;
}

export const isPlus = (node: Expression): boolean =>
  node.kind === 'binary' && node.operator === '+';

/** Without its spaces, `x - 1` reads as `x` and the number `-1`. */
export const subtractsNumber = (node: Expression): boolean =>
  node.kind === 'binary' && node.operator === '-' && firstOperand(node.right).kind === 'number';

/** ClarityNLP keeps the spaces only outside parentheses, in an expression with no logic operator. */
export const losesSpaces = (where: WhereExpression, node: Expression): boolean =>
  where.inParentheses(node) || isLogicNode(where.root);

function negated(right: Expression): Expression {
  const at = spanOf(right);
  const left: Expression = { kind: 'number', value: 0, ...at };
  return { kind: 'binary', operator: '-', operatorSpan: at, left, right, ...at };
}

/** The same arithmetic, to the last bit, without signs and with troublesome literals worked out. */
function simplified(node: Expression, isTrouble: (node: Expression) => boolean): Expression {
  const nodes = nodesOf(node);
  if (!nodes.some(isTrouble)) return node;
  if (nodes.every(({ kind }) => kind !== 'field')) {
    const folded = foldLiterals(node).expression;
    if (folded.kind !== 'number') return node;
    return folded.value < 0 ? negated({ ...folded, value: -folded.value }) : folded;
  }
  if (node.kind === 'sign') {
    const operand = simplified(node.operand, isTrouble);
    return node.operator === '-' ? negated(operand) : operand;
  }
  if (node.kind === 'paren') {
    const inner = simplified(node.inner, isTrouble);
    // Printing puts back the parentheses that are needed.
    return nodesOf(inner).some(subtractsNumber) ? inner : { ...node, inner };
  }
  return mapChildren(node, (child) => simplified(child, isTrouble));
}

interface Respelling {
  readonly text: string;
  /** It subtracts a number, so it works only as a whole define. */
  readonly needsSpaces: boolean;
}

/** The comparison as ClarityNLP can read it, if it can be written so. */
function respelled(
  comparison: BinaryNode,
  isSpaceless: (node: Expression) => boolean,
): Respelling | undefined {
  const isTrouble = (node: Expression): boolean =>
    node.kind === 'sign' ||
    (node.kind === 'number' && node.value < 0) ||
    isPlus(node) ||
    (subtractsNumber(node) && isSpaceless(node));
  const pieces = printPieces(simplified(comparison, isTrouble), { parentheses: 'written' }).map(
    (piece) => (piece.role === 'number' ? { ...piece, text: numberText(+piece.text) } : piece),
  );
  let depth = 0;
  let needsSpaces = false;
  for (const [i, { text }] of pieces.entries()) {
    depth += Number(text === '(') - Number(text === ')');
    const subtracts = text === '-' && pieces[i + 1]?.role === 'number';
    if (text === '+' || (subtracts && depth > 0)) return undefined;
    needsSpaces ||= subtracts;
  }
  return { text: piecesText(pieces), needsSpaces };
}

/** Whether the comparison can be made portable beside a logic operator. */
export function survivesWithoutSpaces(comparison: BinaryNode): boolean {
  return respelled(comparison, () => true)?.needsSpaces === false;
}

function respell(
  { text, extractor }: CheckedFile,
  where: WhereExpression,
  comparison: BinaryNode,
): Rewrite | undefined {
  const better = respelled(comparison, (node) => losesSpaces(where, node));
  if (!better) return undefined;
  const title = `Change to ${excerpt(better.text)}`;
  if (!better.needsSpaces) return { title, edits: [text.replace(comparison, better.text)] };
  if (where.isWhole(comparison)) return { title, edits: [text.replace(where.root, better.text)] };
  // Part of a math subexpression cannot move: it would no longer test the same result as the rest.
  return where.isMath(comparison) ? extractor.extract(where, comparison, better.text) : undefined;
}

/** A difference for each node that `matches`. One rewrite fixes all the arithmetic of a comparison. */
export function findInArithmetic(
  checked: CheckedFile,
  matches: (node: Expression, where: WhereExpression) => boolean,
  message: (fixable: boolean) => string,
): Difference[] {
  return checked.expressions.flatMap((where) =>
    (where.nodes.some((node) => matches(node, where)) ? where.comparisons : []).flatMap(
      (comparison) => {
        const nodes = nodesOf(comparison).filter((node) => matches(node, where));
        const rewrite = nodes.length > 0 ? respell(checked, where, comparison) : undefined;
        return nodes.map((at) => ({ at, message: message(rewrite !== undefined), rewrite }));
      },
    ),
  );
}
