import { spanOf } from './diagnostic.ts';
import type { Span } from './diagnostic.ts';
import { isLogic, OPERATORS, PRECEDENCE } from './operators.ts';
import type { Operator } from './operators.ts';
import { quote } from './quoting.ts';
import { operatorWords } from './time-words.ts';
import type { Expression } from './tree.ts';
import { childrenOf, unwrap } from './walk.ts';

/** A printed word, with the place in the source that it stands for. */
export interface Piece extends Span {
  readonly text: string;
  readonly role:
    | 'feature'
    | 'variable'
    | 'number'
    | 'text'
    | 'boolean'
    | 'logic'
    | 'operator'
    | 'parenthesis'
    | 'missing';
  /** The feature of a `feature` or `variable` piece. */
  readonly feature?: string;
  /** No space stands between it and the piece before. */
  readonly tight?: boolean;
}

interface PrintStyle {
  /** Which parentheses to print: those written, only those needed, or one pair per operator. */
  readonly parentheses: 'written' | 'minimal' | 'full';
  /** `GE` for `>=`, and a space between all tokens. */
  readonly mnemonics?: boolean;
}

type Atom = Exclude<
  Expression,
  { kind: 'binary' | 'sign' | 'paren' | 'time' | 'days' | 'atLeast' }
>;

export function atomPiece(node: Atom): Piece {
  const at = spanOf(node);
  switch (node.kind) {
    case 'number':
    case 'boolean':
      return { text: String(node.value), role: node.kind, ...at };
    case 'text':
      return { text: quote(node.value), role: 'text', ...at };
    case 'feature':
      return { text: node.feature.text, role: 'feature', feature: node.feature.text, ...at };
    case 'field': {
      const feature = node.feature.text;
      const text = feature === '' ? node.field.text : `${feature}.${node.field.text}`;
      return { text, role: 'variable', feature: feature || undefined, ...at };
    }
    case 'missing':
      return { text: '?', role: 'missing', ...at };
  }
}

export function precedenceOf(node: Expression): number {
  switch (node.kind) {
    case 'binary':
      return OPERATORS[node.operator].precedence;
    case 'time':
    case 'days':
      return PRECEDENCE.time;
    case 'sign':
      return PRECEDENCE.sign;
    case 'number':
      return node.value < 0 ? PRECEDENCE.sign : Infinity;
    case 'atLeast':
    case 'paren':
    case 'text':
    case 'boolean':
    case 'feature':
    case 'field':
    case 'missing':
      return Infinity;
  }
}

/** After `NOT AFTER`, a leading sign would be read as subtracting from a feature of that name. */
function startsWithSign(node: Expression): boolean {
  return node.kind === 'binary'
    ? startsWithSign(unwrap(node.left))
    : precedenceOf(node) === PRECEDENCE.sign;
}

/** The expression as pieces. Without mnemonics, their text parses back to the same tree. */
export function printPieces(root: Expression, style: PrintStyle): Piece[] {
  const pieces: Piece[] = [];
  let glued = false;
  const add = (piece: Piece): void => {
    const mark = piece.role === 'parenthesis' ? piece.text : '';
    const tight = !style.mnemonics && (glued || mark === ')' || mark === ',');
    pieces.push(tight ? { ...piece, tight } : piece);
    glued = mark === '(';
  };
  const addMark = (text: string, at: Span): void =>
    add({ text, role: 'parenthesis', ...spanOf(at) });
  const addOperator = (operator: Operator, at: Span): void => {
    const text = style.mnemonics ? OPERATORS[operator].mnemonic : operator;
    add({ text, role: isLogic(operator) ? 'logic' : 'operator', ...spanOf(at) });
  };
  const addWords = (words: string, at: Span): void =>
    add({
      text: style.mnemonics ? words.replaceAll(' ', '_') : words,
      role: 'logic',
      ...spanOf(at),
    });
  const print = (written: Expression, lowest: number): void => {
    const node = style.parentheses === 'written' ? written : unwrap(written);
    const precedence = precedenceOf(node);
    const enclosed =
      node.kind === 'paren' ||
      precedence < lowest ||
      (style.parentheses === 'full' && childrenOf(node).length > 0);
    if (enclosed) addMark('(', node);
    switch (node.kind) {
      case 'paren':
        print(node.inner, 0);
        break;
      case 'sign':
        addOperator(node.operator, node);
        glued = true;
        print(node.operand, PRECEDENCE.sign);
        break;
      case 'binary':
        print(node.left, node.operator === '^' ? precedence + 1 : precedence);
        addOperator(node.operator, node);
        print(node.right, node.operator === '^' ? PRECEDENCE.sign : precedence + 1);
        break;
      case 'time': {
        const misread =
          node.relation.negated && !node.relation.to && startsWithSign(unwrap(node.right));
        print(node.left, precedence);
        addWords(operatorWords(node), node);
        print(node.right, misread ? Infinity : precedence + 1);
        break;
      }
      case 'days':
        print(node.operand, precedence);
        addWords(operatorWords(node), node);
        break;
      case 'atLeast':
        addWords(operatorWords(node), node);
        for (const [i, operand] of node.operands.entries()) {
          addMark(i === 0 ? '(' : ',', node);
          print(operand, 0);
        }
        addMark(')', node);
        break;
      case 'number':
      case 'text':
      case 'boolean':
      case 'feature':
      case 'field':
      case 'missing':
        add(atomPiece(node));
    }
    if (enclosed) addMark(')', node);
  };
  print(root, 0);
  return pieces;
}

export function piecesText(pieces: readonly Piece[]): string {
  return pieces.map(({ text, tight }, i) => (tight || i === 0 ? text : ` ${text}`)).join('');
}

/** The expression as NLPQL; by default with only the parentheses that it needs. */
export function printExpression(
  root: Expression,
  style: PrintStyle = { parentheses: 'minimal' },
): string {
  return piecesText(printPieces(root, style));
}
