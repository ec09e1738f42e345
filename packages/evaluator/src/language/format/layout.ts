import type { Span } from '../../syntax/diagnostic.ts';
import type { Token } from '../../syntax/lexer.ts';
import type { Statement } from '../../syntax/tree.ts';
import { countBefore } from '../../syntax/tokens.ts';

export const WIDTH = 100;
export const INDENT = 4;
export const LINE_END = /\r\n?|\n/;

function isSign(words: readonly Token[], i: number, expressionStart: number): boolean {
  const [before, word] = [words[i - 1], words[i]];
  if (!before || !word || (word.text !== '-' && word.text !== '+')) return false;
  if (word.start < expressionStart) return word.text === '-';
  if (word.start === expressionStart) return true;
  return before.kind === 'operator' || before.kind === 'logic' || '(,'.includes(before.text);
}

/** Where the lines of one statement break. It knows the statement's tokens but for comments. */
export class LineWriter {
  /** The indent of each word that starts a line, by its offset. */
  readonly breaks = new Map<number, number>();
  /** The offsets of the words that have no space before them. */
  readonly tight = new Set<number>();
  private readonly source: string;
  private readonly words: readonly Token[];
  /** The width of the first `i` words on one line. */
  private readonly widths = [0];

  constructor(source: string, statement: Statement, words: readonly Token[]) {
    this.source = source;
    this.words = words;
    const expressionStart =
      (statement.kind === 'define' && statement.expression?.start) || Infinity;
    for (const [i, { text, start, kind }] of words.entries()) {
      const before = words[i - 1]?.text ?? '(';
      const call = text === '(' && start < expressionStart;
      const closes = kind === 'punctuation' && ',;:.)]}'.includes(text);
      if (call || closes || /^[([{.]$/.test(before) || isSign(words, i - 1, expressionStart)) {
        this.tight.add(start);
      }
      this.widths.push((this.widths[i] ?? 0) + text.length + (this.tight.has(start) ? 0 : 1));
    }
  }

  /** The width of the span on one line. */
  width({ start, end }: Span): number {
    const from = this.widths[countBefore(this.words, start)] ?? 0;
    const to = this.widths[countBefore(this.words, end)] ?? 0;
    return to - from - (this.tight.has(start) ? 0 : 1);
  }

  /** Whether it fits from the column on, with room for what closes or follows it. */
  fits(span: Span, column: number, after = 1): boolean {
    return column + this.width(span) + after <= WIDTH;
  }

  /** Where the word before the offset starts. */
  wordBefore(offset: number): number {
    return this.words[countBefore(this.words, offset) - 1]?.start ?? offset;
  }

  /** Whether the author ended a line between these offsets. */
  brokenBetween(start: number, end: number): boolean {
    return LINE_END.test(this.source.slice(start, end));
  }
}
