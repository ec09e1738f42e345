import type { Span } from '../note.ts';
import { skipSpace, skipSpaceBack } from '../text/characters.ts';
import { LIST_MARKER } from '../text/sentence-ends.ts';

const MOST_LINES = 40;
const LONGEST_LINE = 200;
/** A longer line without a bullet is prose, and no item. */
const LONGEST_BARE_ITEM = 80;

/** Before bullets, these need no colon. */
const OPENS_LIST = /\b(?:following|denies|denied|for|of|if)$/i;

function lineStart(text: string, place: number): number {
  let start = place;
  while (start > 0 && place - start <= LONGEST_LINE && text.charCodeAt(start - 1) !== 10) start--;
  return start;
}

function isMarked(text: string, start: number): boolean {
  LIST_MARKER.lastIndex = start;
  return LIST_MARKER.test(text);
}

/** The end of the line that introduces the list in which a sentence is an item: `Denies:`. */
export function listIntroduction(text: string, sentence: Span): number | undefined {
  let end = skipSpaceBack(text, sentence.start, Math.max(0, sentence.start - LONGEST_LINE));
  if (end === 0 || !text.slice(end, sentence.start).includes('\n')) return undefined;
  const marked = isMarked(text, sentence.start);

  let below = sentence.start;
  for (let lines = 0; lines < MOST_LINES && end > 0; lines++) {
    const gap = text.slice(end, below);
    const afterBlank = gap.indexOf('\n') !== gap.lastIndexOf('\n');
    const last = text.charAt(end - 1);
    if (last === ':') return marked || !afterBlank ? end : undefined;
    if (!marked && (afterBlank || last === '.')) return undefined;
    const from = lineStart(text, end);
    const start = skipSpace(text, from, end);
    if (end - from > (marked ? LONGEST_LINE : LONGEST_BARE_ITEM)) return undefined;
    const continuesItem = marked && start > from;
    if (isMarked(text, start) !== marked && !continuesItem) {
      return marked && OPENS_LIST.test(text.slice(Math.max(start, end - 12), end))
        ? end
        : undefined;
    }
    if (!marked && text.slice(start, end).includes(':')) return undefined;
    below = start;
    end = skipSpaceBack(text, start, Math.max(0, start - LONGEST_LINE));
  }
  return undefined;
}
