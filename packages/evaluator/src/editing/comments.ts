/** Which comments belong to a criterion that has its lines to itself. */
import type { Span } from '../syntax/diagnostic.ts';
import type { Token } from '../syntax/lexer.ts';
import { countBefore } from '../syntax/tokens.ts';
import type { SourceFile } from '../syntax/tree.ts';

const joins = ({ kind, text }: Token): boolean =>
  kind === 'logic' || /^(?:[(),;]|where)$/i.test(text);

function breaksBefore({ source, tokens }: SourceFile, index: number): boolean {
  const [before, token] = [tokens[index - 1], tokens[index]];
  return (
    !before ||
    !token ||
    token.kind === 'end' ||
    /[\r\n]/.test(source.slice(before.end, token.start))
  );
}

/** The end of the line after this offset, from its last token on. Absent if a criterion follows on it. */
export function lineEndAfter(file: SourceFile, offset: number): Span | undefined {
  const { tokens } = file;
  let index = countBefore(tokens, offset);
  for (let token = tokens[index]; token && !breaksBefore(file, index) && joins(token);)
    token = tokens[++index];
  const start = tokens[index - 1]?.end ?? offset;
  while (tokens[index]?.kind === 'comment' && !breaksBefore(file, index)) index++;
  return breaksBefore(file, index) ? { start, end: tokens[index - 1]?.end ?? start } : undefined;
}

/** The comments that end the line, with the space before them, if only `;` stands before those. */
export function commentBeside(file: SourceFile, offset: number): Span | undefined {
  const end = lineEndAfter(file, offset);
  const isBeside = end && end.start < end.end && /^;?$/.test(file.source.slice(offset, end.start));
  return isBeside ? end : undefined;
}

/** The lines of comments just above the line of this offset. Absent if something else starts that line. */
export function linesAbove(file: SourceFile, offset: number): Span | undefined {
  const { tokens } = file;
  let index = countBefore(tokens, offset);
  for (let token = tokens[index - 1]; !breaksBefore(file, index); token = tokens[--index - 1]) {
    if (!token || !joins(token)) return undefined;
  }
  const end = tokens[index]?.start ?? offset;
  while (tokens[index - 1]?.kind === 'comment' && breaksBefore(file, index - 1)) index--;
  return { start: tokens[index]?.start ?? end, end };
}
