import { insert, replace } from './diagnostic.ts';
import type { Span, TextEdit } from './diagnostic.ts';
import type { Token } from './lexer.ts';
import { countBefore } from './tokens.ts';
import type { DefineStatement, SourceFile } from './tree.ts';

const WORD_CHARACTER = /[\p{L}\p{M}\p{Nd}_$.]/u;
const LINE_BREAK = /\r\n?|\n/g;

/** Reads and edits a file's text. No edit loses a comment or runs two words together. */
export class SourceText {
  readonly newline: string;
  private readonly source: string;
  private readonly tokens: readonly Token[];

  constructor({ source, tokens }: SourceFile) {
    this.source = source;
    this.tokens = tokens;
    this.newline = /\r\n?|\n/.exec(source)?.[0] ?? '\n';
  }

  /** Exactly what is written there. */
  slice({ start, end }: Span): string {
    return this.source.slice(start, end);
  }

  tokensIn({ start, end }: Span): Token[] {
    return this.tokens.slice(this.indexAt(start), this.indexAt(end));
  }

  /** What is written there, on one line and without comments. */
  of(span: Span): string {
    return this.tokensIn(span)
      .filter(({ kind }) => kind !== 'comment')
      .map(({ text, start }, i, all) => (i > 0 && all[i - 1]?.end !== start ? ` ${text}` : text))
      .join('');
  }

  /** Other text in the span's place, followed by the comments that were in it. */
  replace(span: Span, text: string): TextEdit {
    const comments = this.tokensIn(span)
      .filter(({ kind }) => kind === 'comment')
      .map((comment) => ` ${comment.text}${comment.text.startsWith('//') ? this.newline : ''}`);
    const before = this.source.charAt(span.start - 1);
    const after = this.source.charAt(span.end);
    const whole = text + comments.join('');
    const gap = (a: string, b: string): string =>
      WORD_CHARACTER.test(a) && WORD_CHARACTER.test(b) ? ' ' : '';
    if (whole === '') return replace(span, gap(before, after));
    return replace(span, gap(before, whole.charAt(0)) + whole + gap(whole.slice(-1), after));
  }

  /** A statement with the comments on the lines just above it and at the end of its last line. */
  blockOf(statement: Span): Span {
    let first = this.indexAt(statement.start);
    let last = this.indexAt(statement.end) - 1;
    const isComment = (index: number): boolean => this.tokens[index]?.kind === 'comment';
    while (
      isComment(first - 1) &&
      this.breaksBefore(first) < 2 &&
      (first === 1 || this.breaksBefore(first - 1) > 0)
    ) {
      first--;
    }
    while (isComment(last + 1) && this.breaksBefore(last + 1) === 0) last++;
    return {
      start: this.tokens[first]?.start ?? statement.start,
      end: this.tokens[last]?.end ?? statement.end,
    };
  }

  /** Takes out a block and the white space after it. */
  remove({ start, end }: Span): TextEdit {
    return replace({ start, end: this.tokens[this.indexAt(end)]?.start ?? this.source.length }, '');
  }

  /** Takes out a statement, and its line if nothing else is on it. Its comments stay. */
  removeKeepingComments(statement: Span): TextEdit {
    const edit = this.replace(statement, '');
    if (edit.text.trim() !== '') return edit;
    const startsLine =
      statement.start === 0 || /[\r\n]/.test(this.source.charAt(statement.start - 1));
    const after = startsLine ? /[ \t]*(?:\r\n?|\n)?/y : /[ \t]*/y;
    after.lastIndex = statement.end;
    return { ...edit, end: statement.end + (after.exec(this.source)?.[0].length ?? 0) };
  }

  spansLines(span: Span): boolean {
    return /[\r\n]/.test(this.slice(span));
  }

  /** Puts statements above this one and its comments, spaced as it is. */
  insertAbove(statement: Span, statements: readonly string[]): TextEdit {
    const block = this.blockOf(statement);
    const spacious = this.spansLines(block) || this.breaksBefore(this.indexAt(block.start)) > 1;
    const gap = this.newline.repeat(spacious ? 2 : 1);
    return insert(block.start, statements.map((each) => each + gap).join(''));
  }

  /** Puts new defines above this one, each with its `where` placed as this one's is. */
  insertDefines(
    statement: DefineStatement,
    defines: Iterable<readonly [name: string, body: string]>,
  ): TextEdit {
    const head = this.slice({ start: statement.start, end: statement.where?.start ?? 0 });
    const gap = /[\r\n][ \t]*$/.test(head) ? this.newline + /[ \t]*$/.exec(head)?.[0] : ' ';
    return this.insertAbove(
      statement,
      Array.from(defines, ([name, body]) => `define ${name}:${gap}where ${body};`),
    );
  }

  private breaksBefore(index: number): number {
    const between = this.source.slice(this.tokens[index - 1]?.end, this.tokens[index]?.start);
    return between.match(LINE_BREAK)?.length ?? 0;
  }

  /** The first token that starts at or after the offset. */
  private indexAt(offset: number): number {
    return countBefore(this.tokens, offset);
  }
}
