import { LIMITS } from '../limits.ts';
import { excerpt } from '../wording.ts';
import { error, fix, insert, replace, spanOf, warning } from './diagnostic.ts';
import type { Diagnostic, Span } from './diagnostic.ts';
import type { Token } from './lexer.ts';
import { DECLARATION_KEYWORDS } from './tree.ts';
import type { Name } from './tree.ts';

export const STATEMENT_KEYWORDS: readonly string[] = [
  'define',
  'context',
  'default',
  ...DECLARATION_KEYWORDS,
];

function invalidToken(token: Token): Diagnostic {
  const { text, start } = token;
  if (text.startsWith('/*')) {
    const message = 'This comment is never closed. End it with */.';
    return error('unclosed-comment', { start, end: start + 2 }, message);
  }
  if (text.startsWith('"""')) {
    const message = 'This text is never closed. End it with """.';
    return error('unclosed-text', { start, end: start + 3 }, message);
  }
  if (/^["'“”„‘’]/.test(text)) {
    const curly = text.search(/(?!^)[“”’]/);
    if (curly < 0) return error('unclosed-text', token, 'This text has no closing quote.');
    const at = { start: start + curly, end: start + curly + 1 };
    const message = 'A curly quote does not close text that a straight quote opened.';
    return error(
      'curly-quote',
      at,
      message,
      fix('Use a straight quote', replace(at, text.charAt(0))),
    );
  }
  const code = (text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  const shown = /\p{C}/u.test(text) ? '' : `${text} `;
  return error(
    'invalid-character',
    token,
    `The character ${shown}(U+${code}) is not part of NLPQL.`,
  );
}

/** The parser's place in the tokens, and what it has to report. */
export class Cursor {
  readonly diagnostics: Diagnostic[] = [];
  /** The current statement has an error that leaves its meaning in doubt. */
  broken = false;
  /** The parser has lost its way in the current statement, and says no more about it. */
  lost = false;
  private depth = 0;
  private index = 0;
  private readonly tokens: readonly Token[];
  private readonly last: Token;

  constructor(tokens: readonly Token[]) {
    this.tokens = tokens.filter((token) => token.kind !== 'comment');
    const end = this.tokens.at(-1)?.end ?? 0;
    this.last = { kind: 'end', text: '', start: end, end };
  }

  peek(ahead = 0): Token {
    return this.tokens[this.index + ahead] ?? this.last;
  }

  get previous(): Token {
    return this.tokens[this.index - 1] ?? this.peek();
  }

  next(): Token {
    const token = this.peek();
    if (token.kind !== 'end') this.index++;
    if (token.kind === 'text' && !/^["']/.test(token.text)) {
      const straight = `"${token.text.slice(1, -1)}"`;
      const message = 'Curly quotes are read as straight ones here, but not by ClarityNLP.';
      const repair = fix('Use straight quotes', replace(token, straight));
      this.report(warning('curly-quote', token, message, repair));
    }
    return token;
  }

  /** Whether the token is this punctuation, operator or word; a word in any letter case. */
  at(text: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.text.length === text.length && token.text.toLowerCase() === text;
  }

  accept(text: string): Token | undefined {
    return this.at(text) ? this.next() : undefined;
  }

  name(): Name {
    const { text, start, end } = this.next();
    return { text, start, end };
  }

  /** Keywords are names too, so one starts a statement only when what follows fits. */
  atStatement(): boolean {
    if (!STATEMENT_KEYWORDS.includes(this.peek().text.toLowerCase())) return false;
    const { kind } = this.peek(1);
    return kind === 'name' || kind === 'text' || kind === 'number';
  }

  /** At the end of the file or the start of the next statement. */
  atBoundary(): boolean {
    return (
      this.peek().kind === 'end' || this.atStatement() || (this.at('debug') && this.at(';', 1))
    );
  }

  /** From the token's start to the end of the last token read. */
  spanFrom(first: Span): Span {
    return spanOf(first, this.previous);
  }

  /** Something to mend that does not stop the statement. */
  report(diagnostic: Diagnostic): void {
    if (!this.lost) this.diagnostics.push(diagnostic);
  }

  /** An error that stops the statement, after which parsing can go on. */
  reject(diagnostic: Diagnostic): void {
    this.report(diagnostic);
    this.broken = true;
  }

  /** An error after which the rest of the statement cannot be read. */
  fail(diagnostic: Diagnostic): void {
    this.reject(diagnostic);
    this.lost = true;
  }

  /** Punctuation whose place is plain: an error with a fix, and the statement still runs. */
  missing(mark: string, code: string): void {
    const { previous } = this;
    const message = `A ${mark} is missing after ${excerpt(previous.text)}.`;
    this.report(error(code, previous, message, fix(`Insert ${mark}`, insert(previous.end, mark))));
  }

  expected(what: string): void {
    const token = this.peek();
    if (token.kind === 'invalid') return this.fail(invalidToken(token));
    if (token.kind === 'end' || this.atStatement()) {
      const message = `Expected ${what} after ${excerpt(this.previous.text)}.`;
      return this.fail(error('syntax', this.previous, message));
    }
    this.fail(error('syntax', token, `Expected ${what}, but found ${excerpt(token.text)}.`));
  }

  /** Parses one level further in, unless that is past the limit. */
  nested<Node>(parse: () => Node): Node | undefined {
    if (this.depth >= LIMITS.nesting) {
      const message = `This is nested too deeply. The limit is ${LIMITS.nesting} levels.`;
      this.fail(error('limit-nesting', this.previous, message));
      return undefined;
    }
    this.depth++;
    const node = parse();
    this.depth--;
    return node;
  }
}
