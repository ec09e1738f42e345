import type { Span } from '../note.ts';
import type { Match } from '../terms/longest.ts';
import { countWords } from '../text/characters.ts';
import { firstIndex } from '../text/search.ts';
import { MOST_WORDS_BETWEEN } from './quantity-after.ts';

/** The `3` of `3.5` or `3/27` is not the listed value "3". */
function isPartOfNumber(text: string, { start, end }: Span): boolean {
  return (
    /^\d[./:]\d/.test(text.slice(end - 1, end + 2)) ||
    /^\d[./:]\d/.test(text.slice(Math.max(0, start - 2), start + 1))
  );
}

/** The nearest of `enum_list`'s strings on one side of a term, within `bounds`. */
export function listedValue(
  text: string,
  term: Span,
  bounds: Span,
  listed: readonly Match[],
  before: boolean,
): Match | undefined {
  const step = before ? -1 : 1;
  const first = before
    ? firstIndex(listed, ({ end }) => end > term.start) - 1
    : firstIndex(listed, ({ start }) => start >= term.end);
  for (let index = first, value = listed[index]; value; value = listed[(index += step)]) {
    if (before ? value.end <= bounds.start : value.start > bounds.end) return undefined;
    const words = before
      ? countWords(text, value.end, term.start)
      : countWords(text, term.end, value.start);
    if (words > MOST_WORDS_BETWEEN) return undefined;
    if (!isPartOfNumber(text, value)) return value;
  }
  return undefined;
}

const JOINED = /^\s{0,3}(?:[,/&]|,?\s{0,3}(?:and|or))\s{0,3}$/i;

/** The nearest term on one side that does not share this one's word: "HBV and HCV negative". */
export function nextRival(
  text: string,
  terms: readonly Match[],
  index: number,
  step: number,
): Match | undefined {
  let at = index;
  for (; Math.abs(at - index) < MOST_WORDS_BETWEEN; at += step) {
    const earlier = terms[Math.min(at, at + step)];
    const later = terms[Math.max(at, at + step)];
    if (!earlier || !later || !JOINED.test(text.slice(earlier.end, later.start))) break;
  }
  return terms[at + step];
}
