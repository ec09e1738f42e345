import type { Cursor } from './cursor.ts';
import { error, fix, replace, spanOf } from './diagnostic.ts';
import type { Span } from './diagnostic.ts';

/** The mark that starts a comment in another language, or half of `//`, if one is next. */
export function foreignCommentMark(cursor: Cursor): Span | undefined {
  const [first, second] = [cursor.peek(), cursor.peek(1)];
  const doubled = second.text === first.text && second.start === first.end;
  if (doubled && ['-', '#', '\\'].includes(first.text)) return spanOf(first, second);
  const single = first.text === '#' || (['/', '%'].includes(first.text) && cursor.startsLine());
  return single ? first : undefined;
}

/** Passes over such lines, so that a statement which the author switched off does not run. */
export function rejectForeignComment(cursor: Cursor): boolean {
  const marks: Span[] = [];
  for (let mark = foreignCommentMark(cursor); mark; mark = foreignCommentMark(cursor)) {
    marks.push(mark);
    do cursor.skip();
    while (cursor.peek().kind !== 'end' && !cursor.startsLine());
  }
  if (!marks[0]) return false;
  const repair = { ...fix('Change to //'), edits: marks.map((mark) => replace(mark, '//')) };
  cursor.fail(error('wrong-comment', marks[0], 'A comment starts with //.', repair));
  return true;
}
