import type { Span } from './diagnostic.ts';
import type { Token } from './lexer.ts';
import type { SourceFile } from './tree.ts';

/** How many of the spans, which are in order, start before the offset. */
export function countBefore(spans: readonly Span[], offset: number): number {
  let low = 0;
  let high = spans.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((spans[middle]?.start ?? 0) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The span that holds the offset, or else the one that ends there. */
export function touching<Item extends Span>(
  spans: readonly Item[],
  offset: number,
): Item | undefined {
  const span = spans[countBefore(spans, offset + 1) - 1];
  return span && offset <= span.end ? span : undefined;
}

/** The tokens that start within the span, comments included. */
export function tokensIn({ tokens }: SourceFile, { start, end }: Span): Token[] {
  return tokens.slice(countBefore(tokens, start), countBefore(tokens, end));
}

/** The tokens that start within the span, without comments. */
export function wordsIn(file: SourceFile, span: Span): Token[] {
  return tokensIn(file, span).filter(({ kind }) => kind !== 'comment');
}
