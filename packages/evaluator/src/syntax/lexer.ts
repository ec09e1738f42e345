import type { Span } from './diagnostic.ts';
import { isLogic } from './operators.ts';

type TokenKind =
  | 'name'
  | 'number'
  | 'text'
  | 'logic'
  | 'operator'
  | 'punctuation'
  | 'comment'
  /** Text or a comment that is never closed, or a character that NLPQL does not have. */
  | 'invalid'
  | 'end';

export interface Token extends Span {
  readonly kind: TokenKind;
  readonly text: string;
}

const SPACE = /[\s\u200b-\u200f\u2060]+/y;
const WORD = /[\p{L}\p{M}\p{Nd}_$]+/uy;
const NUMBER = /(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?/y;
const REST_OF_LINE = /[^\r\n]*/y;
const OPERATOR = /===|!==|[<>=!]=|=[<>]|<>|&&|\|\||\*\*|[-+*/%^<>=!&|≠≥≤×÷−–]/y;
const PUNCTUATION = '()[]{}:;,.';

/** Each opening quote, with the quotes that close it. */
const QUOTES: ReadonlyMap<string, string> = new Map([
  ['"', '"'],
  ["'", "'"],
  ['“', '”“"'],
  ['”', '”“"'],
  ['„', '”“"'],
  ['‘', "’‘'"],
  ['’', "’‘'"],
]);

type Match = readonly [kind: TokenKind, end: number];

function endOf(pattern: RegExp, source: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(source) ? pattern.lastIndex : start;
}

function enclosed(kind: TokenKind, source: string, from: number, close: string): Match {
  const at = source.indexOf(close, from);
  return at < 0 ? ['invalid', source.length] : [kind, at + close.length];
}

/** One that is never closed is taken to end with its task, so that the rest of the file is read. */
function longText(source: string, start: number): Match {
  const [kind, end] = enclosed('text', source, start + 3, '"""');
  const taskEnd = kind === 'invalid' ? source.indexOf('});', start) : -1;
  return [kind, taskEnd < 0 ? end : taskEnd];
}

function quoted(source: string, start: number, closers: string): Match {
  let at = start + 1;
  for (; at < source.length && !'\r\n'.includes(source.charAt(at)); at++) {
    if (closers.includes(source.charAt(at))) return ['text', at + 1];
    if (source[at] === '\\' && !'\r\n'.includes(source.charAt(at + 1))) at++;
  }
  return ['invalid', at];
}

function matchAt(source: string, start: number, previous: Token | undefined): Match {
  const first = source.charAt(start);
  const touching = previous?.end === start ? previous : undefined;
  if (source.startsWith('//', start)) return ['comment', endOf(REST_OF_LINE, source, start)];
  if (source.startsWith('/*', start)) return enclosed('comment', source, start + 2, '*/');
  if (source.startsWith('"""', start)) return longText(source, start);
  const closers = QUOTES.get(first);
  if (closers !== undefined) return quoted(source, start, closers);
  if (first === '.' && touching?.kind === 'name') return ['punctuation', start + 1];

  const word = endOf(WORD, source, start);
  if (word > start && touching?.text === '.') return ['name', word];
  const number = endOf(NUMBER, source, start);
  if (number > start && number >= word) return ['number', number];
  if (word > start) {
    const logic = word - start <= 3 && isLogic(source.slice(start, word).toUpperCase());
    return [logic ? 'logic' : 'name', word];
  }
  if (PUNCTUATION.includes(first)) return ['punctuation', start + 1];
  const operator = endOf(OPERATOR, source, start);
  if (operator > start) return ['operator', operator];
  return ['invalid', start + String.fromCodePoint(source.codePointAt(start) ?? 0).length];
}

/** Every token of the source, comments included. Any text has tokens; this never fails. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  let start = endOf(SPACE, source, 0);
  while (start < source.length) {
    const [kind, end] = matchAt(source, start, tokens.at(-1));
    tokens.push({ kind, text: source.slice(start, end), start, end });
    start = endOf(SPACE, source, end);
  }
  return tokens;
}

/** Whether the text can be written as the name of a feature. */
export function isName(text: string): boolean {
  const [token] = tokenize(text);
  return token?.kind === 'name' && token.text === text && !/^(?:true|false)$/i.test(text);
}
