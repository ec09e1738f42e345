/** Turns the written words of an expression into others, touching no more of the text than it must. */
import { applyEdits, replace } from '../syntax/diagnostic.ts';
import type { Span, TextEdit } from '../syntax/diagnostic.ts';
import { SourceText } from '../syntax/source-text.ts';
import type { SourceFile } from '../syntax/tree.ts';
import { commentBeside } from './comments.ts';
import { matchWords } from './match-words.ts';
import type { Hunk } from './match-words.ts';
import { isClosing, joinWords } from './words.ts';
import type { Word, WrittenWord } from './words.ts';

const WORD_CHARACTER = /[\p{L}\p{M}\p{Nd}_$.]/u;
/** Marks where a word was. It is no character, so no comment holds it. */
const GONE = '\uFDD0';
const BREAK = /[\r\n]/;

const endsOperand = (word: Word | undefined): boolean =>
  word?.role === 'criterion' || word?.role === ')' || word?.key.startsWith('ON ') === true;

/** What is left between two words when those between them go. */
function afterRemoval({ before, removed, after }: Hunk, gap: Span, text: SourceText): string {
  const [first, last] = [removed[0], removed.at(-1)];
  if (!first || !last) return text.slice(gap);
  const left = text.slice({ start: gap.start, end: first.start });
  const right = text.slice({ start: last.end, end: gap.end });
  if (text.tokensIn(gap).every(({ kind }) => kind !== 'comment')) {
    if (!after || isClosing(after)) return right;
    if (!before || before.role === '(') return left;
    if (endsOperand(last)) return right;
    return BREAK.test(right) && removed.length === 1 && last.role !== '(' ? right : left;
  }
  const edits = removed.map((word) => {
    const { start, end, text: kept } = text.replace(word, GONE);
    return { start: start - gap.start, end: end - gap.start, text: kept };
  });
  const rest = applyEdits(text.slice(gap), edits)
    .replace(/(\r\n?|\n)[ \t]*(?:\uFDD0[ \t]*)+(?=[\r\n])/g, '')
    .replace(/(?<=[\r\n][ \t]*)(?:\uFDD0[ \t]*)+/g, '')
    .replace(/[ \t]*\uFDD0/g, '');
  return rest;
}

/** New words after an operand stand on a line of their own if its neighbours do. Its comment stays with it. */
function appended(hunk: Hunk, gap: Span, file: SourceFile, text: SourceText): TextEdit[] {
  const [first] = hunk.added;
  const added = (isClosing(first) ? '' : (first?.lead ?? ' ')) + joinWords(hunk.added);
  const [firstLine = '', ...lines] = added.split(/(?=\r\n|(?<!\r)\n|\r(?!\n))/);
  const [head, tail] = BREAK.test(firstLine) ? ['', added] : [firstLine, lines.join('')];
  const comment = tail === '' ? undefined : commentBeside(file, gap.start);
  if (!comment) return [{ ...gap, text: added + text.slice(gap) }];
  const moved = head + text.slice(comment) + tail;
  if (comment.end > gap.end)
    return [{ ...gap, text: moved + text.slice(gap) }, replace(comment, '')];
  return [{ ...gap, text: moved + text.slice({ start: comment.end, end: gap.end }) }];
}

function replaced(hunk: Hunk, gap: Span, text: SourceText): string {
  const { added, removed } = hunk;
  const closing = added.findIndex((word) => !isClosing(word));
  const middle = closing === -1 ? [] : added.slice(closing);
  const closers = joinWords(added.slice(0, added.length - middle.length));
  const [first, last] = [removed[0], removed.at(-1)];
  if (!first || !last || middle.every(({ role }) => role === '(')) {
    const between = afterRemoval(hunk, gap, text);
    const needsSpace = between === '' && closers.endsWith(',');
    return closers + (needsSpace ? ' ' : between) + joinWords(middle);
  }
  const span = { start: first.start, end: last.end };
  const words = joinWords(middle);
  const comments = text.replace(span, GONE).text.slice(1);
  const left = text.slice({ start: gap.start, end: span.start });
  const right = text.slice({ start: span.end, end: gap.end });
  const isTight = (!hunk.before || hunk.before.role === '(') && closers === '';
  const endsTight = !hunk.after || isClosing(hunk.after) || words.endsWith('(');
  return (
    closers +
    (left || (isTight ? '' : ' ')) +
    words +
    comments +
    (words.endsWith('(') && right === ' ' ? '' : right || (endsTight ? '' : ' '))
  );
}

function editsOf(hunk: Hunk, whole: Span, file: SourceFile, text: SourceText): TextEdit[] {
  const { before, added, removed, after } = hunk;
  const gap = { start: before?.end ?? whole.start, end: after?.start ?? whole.end };
  if (removed.length > 0) return [{ ...gap, text: replaced(hunk, gap, text) }];
  if (endsOperand(before) || !after) return appended(hunk, gap, file, text);
  const space = added.at(-1)?.role === '(' || isClosing(after) ? '' : ' ';
  return [{ ...gap, text: text.slice(gap) + joinWords(added) + space }];
}

/** Keeps an edit from running two words together, as in `where(A)` without its parentheses. */
export function spaced(source: string, edit: TextEdit): TextEdit {
  const touch = (a: string, b: string): string =>
    WORD_CHARACTER.test(a) && WORD_CHARACTER.test(b) ? ' ' : '';
  const [before, after] = [source.charAt(edit.start - 1), source.charAt(edit.end)];
  const { text } = edit;
  if (text === '') return { ...edit, text: touch(before, after) };
  return { ...edit, text: touch(before, text.charAt(0)) + text + touch(text.slice(-1), after) };
}

/** The file's text with these words in place of the written ones. Every comment stays. */
export function rewriteWords(
  file: SourceFile,
  written: readonly WrittenWord[],
  wanted: readonly Word[],
): string {
  const text = new SourceText(file);
  const whole = { start: written[0]?.start ?? 0, end: written.at(-1)?.end ?? 0 };
  const edits = matchWords(written, wanted, text).flatMap((hunk) =>
    editsOf(hunk, whole, file, text),
  );
  return applyEdits(
    file.source,
    edits.map((edit) => spaced(file.source, edit)),
  );
}
