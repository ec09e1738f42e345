import type { Span, TextEdit } from '@nlpql/evaluator';

const WORD_BEFORE = /[\p{L}\p{M}\p{Nd}_$.]*$/u;
const WORD_AFTER = /^[\p{L}\p{M}\p{Nd}_$.]*/u;
const LONGEST_WORD = 500;

/**
 * The edit that puts a name at the selection. A name begun at the cursor is completed, and any
 * other is left whole.
 */
export function insertion(source: string, selection: Span, name: string): TextEdit {
  let { start, end } = selection;
  if (start === end) {
    end += WORD_AFTER.exec(source.slice(end, end + LONGEST_WORD))?.[0].length ?? 0;
    const word = WORD_BEFORE.exec(source.slice(Math.max(0, end - LONGEST_WORD), end))?.[0] ?? '';
    const wordStart = end - word.length;
    if (name.startsWith(word) && !/^(?:and|or|not|where)$/i.test(word)) start = wordStart;
    else if (start === wordStart) end = start;
    else start = end;
  }
  const before = /^[\s(]?$/.test(source.charAt(start - 1)) ? '' : ' ';
  const after = /^[\s);.]?$/.test(source.charAt(end)) ? '' : ' ';
  return { start, end, text: before + name + after };
}
