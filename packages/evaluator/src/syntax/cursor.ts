import type { DiagnosticCode } from '../codes/diagnostic-code.ts';
import { LIMITS } from '../limits.ts';
import { excerpt } from '../wording.ts';
import { error, fix, insert, replace, spanOf, warning } from './diagnostic.ts';
import type { Diagnostic, Span } from './diagnostic.ts';
import { invalidToken, misquoted } from './invalid-token.ts';
import type { Token } from './lexer.ts';
import { quote, unquote } from './quoting.ts';
import { DECLARATION_KEYWORDS } from './tree.ts';
import type { Name } from './tree.ts';

export const STATEMENT_KEYWORDS: readonly string[] = [
  'define',
  'context',
  'default',
  ...DECLARATION_KEYWORDS,
];

const BINDINGS = ['code', 'codesystem', 'cohort', 'documentset', 'termset', 'valueset'];
const GUESSES: readonly DiagnosticCode[] = ['missing-comma', 'missing-colon'];

/** The parser's place in the tokens, and what it has to report. */
export class Cursor {
  readonly diagnostics: Diagnostic[] = [];
  /** The current statement has an error that leaves its meaning in doubt. */
  broken = false;
  /** The parser has lost its way in the current statement, and says no more about it. */
  lost = false;
  private depth = 0;
  private index = 0;
  /** How many diagnostics belong to earlier statements. */
  private earlier = 0;
  private readonly source: string;
  private readonly tokens: readonly Token[];
  private readonly last: Token;

  constructor(tokens: readonly Token[], source = '') {
    this.source = source;
    this.tokens = tokens.filter((token) => token.kind !== 'comment');
    const end = this.tokens.at(-1)?.end ?? 0;
    this.last = { kind: 'end', text: '', start: end, end };
  }

  beginStatement(): void {
    this.broken = false;
    this.lost = false;
    this.earlier = this.diagnostics.length;
  }

  peek(ahead = 0): Token {
    return this.tokens[this.index + ahead] ?? this.last;
  }

  get previous(): Token {
    return this.tokens[this.index - 1] ?? this.peek();
  }

  /** Moves on, with nothing to say of the token. */
  skip(): void {
    if (this.index < this.tokens.length) this.index++;
  }

  next(): Token {
    const token = this.peek();
    this.skip();
    if (token.kind === 'text' && !/^["']/.test(token.text)) {
      const inner = token.text.slice(1, -1);
      const straight = inner.includes('"') ? quote(unquote(token.text)) : `"${inner}"`;
      const message = 'Curly quotes are read as straight ones here, but not by ClarityNLP.';
      const repair = fix('Use straight quotes', replace(token, straight));
      this.report(warning('curly-quote', token, message, repair));
    }
    return token;
  }

  /** Whether the token is this punctuation, operator or word; a word in any letter case. */
  at(text: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    if (token.kind === 'punctuation' || token.text.length !== text.length)
      return token.text === text;
    return token.text.toLowerCase() === text;
  }

  accept(text: string): Token | undefined {
    return this.at(text) ? this.next() : undefined;
  }

  name(): Name {
    const { text, start, end } = this.next();
    return { text, start, end };
  }

  /** Keywords are names too, so one starts a statement only when what follows fits. */
  atStatement(ahead = 0): boolean {
    const first = this.peek(ahead);
    if (first.kind !== 'name' || !STATEMENT_KEYWORDS.includes(first.text.toLowerCase()))
      return false;
    const { kind } = this.peek(ahead + 1);
    const before = this.tokens[this.index + ahead - 1]?.text ?? ';';
    // `{cohort Adults, ...}` is an argument that lacks its colon.
    const argument = /^[,)\]}]$/.test(this.peek(ahead + 2).text) && /^[,{]$/.test(before);
    const operand = before !== ';' && !this.at('define', ahead) && this.atTimeWords(ahead + 1);
    return (kind === 'name' || kind === 'text' || kind === 'number') && !argument && !operand;
  }

  /** In `cohort AFTER B` the first word names a feature; in `cohort after: ...` it does not. */
  private atTimeWords(ahead: number): boolean {
    const next = this.peek(ahead + 1);
    if (this.at('within', ahead)) return next.kind === 'number';
    if (this.at('on', ahead)) return this.at('at', ahead + 1);
    const operand = ['name', 'text', 'number'].includes(next.kind) || next.text === '(';
    const direction = this.at('after', ahead) || this.at('before', ahead);
    return direction && operand && !/^(?:version|called)$/i.test(next.text);
  }

  startsLine(): boolean {
    const { start } = this.peek();
    return this.index === 0 || /[\r\n]/.test(this.source.slice(this.previous.end, start));
  }

  /** Passes on to the next statement. A keyword in the middle of prose does not start one. */
  recover(): void {
    while (this.peek().kind !== 'end') {
      const define = this.at('define') && (this.at(':', 2) || this.at('final', 1));
      const prose = BINDINGS.some((keyword) => this.at(keyword)) && !this.at(':', 2);
      const placed = define || this.previous.text === ';' || (!prose && this.startsLine());
      if (placed && this.atBoundary()) return;
      this.skip();
    }
  }

  /** At the end of the file or the start of the next statement. */
  atBoundary(ahead = 0): boolean {
    const debug = this.at('debug', ahead) && this.at(';', ahead + 1);
    return this.peek(ahead).kind === 'end' || this.atStatement(ahead) || debug;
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
    if (!this.lost) this.withdrawGuesses(diagnostic.code === 'unclosed-text' ? 12 : 3);
    this.reject(diagnostic);
    this.lost = true;
  }

  /** Punctuation whose place is plain: an error with a fix, and the statement still runs. */
  missing(mark: string, code: DiagnosticCode): void {
    const { previous } = this;
    if (mark !== ';' && this.afterMisquotedText()) return this.fail(misquoted(previous));
    const message = `A ${mark} is missing after ${excerpt(previous.text)}.`;
    this.report(error(code, previous, message, fix(`Insert ${mark}`, insert(previous.end, mark))));
  }

  expected(what: string): void {
    const token = this.peek();
    if (this.afterMisquotedText()) return this.fail(misquoted(this.previous));
    if (token.kind === 'invalid') return this.fail(invalidToken(token));
    if (token.kind === 'end' || this.atStatement()) {
      const message = `Expected ${what} after ${excerpt(this.previous.text)}.`;
      return this.fail(error('syntax', this.previous, message));
    }
    this.fail(error('syntax', token, `Expected ${what}, but found ${excerpt(token.text)}.`));
  }

  /** A mark that seemed to be missing within the last few tokens was most likely this same slip. */
  private withdrawGuesses(tokens: number): void {
    const since = this.tokens[this.index - tokens]?.end ?? 0;
    while (this.diagnostics.length > this.earlier) {
      const last = this.diagnostics.at(-1);
      if (!last || last.end < since || !GUESSES.includes(last.code)) return;
      this.diagnostics.pop();
    }
  }

  /** In `["a, "b"]` the word that touches the text shows that its quotes are out of step. */
  private afterMisquotedText(): boolean {
    const { kind, start } = this.peek();
    const touches = this.previous.kind === 'text' && this.previous.end === start;
    return touches && (kind === 'name' || kind === 'number');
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
