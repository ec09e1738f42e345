import { spanOf } from './diagnostic.ts';
import type { Span } from './diagnostic.ts';
import { isLogic, OPERATORS, PRECEDENCE } from './operators.ts';
import { quote } from './quoting.ts';
import type { Expression } from './tree.ts';
import { unwrap } from './walk.ts';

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

type Atom = Exclude<Expression, { kind: 'binary' | 'sign' | 'paren' }>;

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

function precedenceOf(node: Expression): number {
  if (node.kind === 'binary') return OPERATORS[node.operator].precedence;
  const signed = node.kind === 'sign' || (node.kind === 'number' && node.value < 0);
  return signed ? PRECEDENCE.sign : Infinity;
}

/** The expression as pieces. Without mnemonics, their text parses back to the same tree. */
export function printPieces(root: Expression, style: PrintStyle): Piece[] {
  const pieces: Piece[] = [];
  let glued = false;
  const add = (piece: Piece): void => {
    const tight =
      !style.mnemonics && (glued || (piece.role === 'parenthesis' && piece.text === ')'));
    pieces.push(tight ? { ...piece, tight } : piece);
    glued = piece.role === 'parenthesis' && piece.text === '(';
  };
  const print = (written: Expression, lowest: number): void => {
    const node = style.parentheses === 'written' ? written : unwrap(written);
    const at = spanOf(node);
    const compound = node.kind === 'binary' || node.kind === 'sign';
    const enclosed =
      node.kind === 'paren' ||
      precedenceOf(node) < lowest ||
      (style.parentheses === 'full' && compound);
    if (enclosed) add({ text: '(', role: 'parenthesis', ...at });
    if (node.kind === 'paren') print(node.inner, 0);
    else if (compound) {
      const { precedence, mnemonic } = OPERATORS[node.operator];
      const power = node.operator === '^';
      if (node.kind === 'binary') print(node.left, power ? precedence + 1 : precedence);
      const text = style.mnemonics ? mnemonic : node.operator;
      add({ text, role: isLogic(node.operator) ? 'logic' : 'operator', ...at });
      glued = node.kind === 'sign';
      if (node.kind === 'sign') print(node.operand, PRECEDENCE.sign);
      else print(node.right, power ? PRECEDENCE.sign : precedence + 1);
    } else add(atomPiece(node));
    if (enclosed) add({ text: ')', role: 'parenthesis', ...at });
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
