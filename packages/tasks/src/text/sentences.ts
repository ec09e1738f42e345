import type { Span } from '../note.ts';
import { kindAt, skipSpace, skipSpaceBack, SPACE } from './characters.ts';
import { firstIndex } from './search.ts';
import { endsSentence } from './sentence-ends.ts';

/** Longer text without a sentence's end is cut, so that work on a sentence has a bound. */
export const LONGEST_SENTENCE = 1000;

/** The sentences of one note. Only those that are asked for are found, and each only once. */
export class Sentences {
  private readonly text: string;
  /** In order. Each has the white space around it, so that neighbours touch. */
  private readonly known: { readonly from: number; readonly to: number; sentence: Span }[] = [];

  constructor(text: string) {
    this.text = text;
  }

  /** The sentence that holds a span; or the sentences, if it runs over the end of one. */
  around({ start, end }: Span): Span {
    const first = this.at(start);
    if (end <= first.end && start >= first.start) return first;
    return { start: Math.min(start, first.start), end: Math.max(end, this.at(end - 1).end) };
  }

  at(place: number): Span {
    const { known } = this;
    const index = firstIndex(known, ({ to }) => to > place);
    const found = known[index];
    if (found && found.from <= place) return found.sentence;
    this.add(place, index);
    return this.at(place);
  }

  private add(place: number, index: number): void {
    const { text } = this;
    let from = place;
    while (from > 0 && !endsSentence(text, from - 1)) from--;
    let last = place;
    while (last < text.length - 1 && !endsSentence(text, last)) last++;
    for (let position = index; from <= last; position++) {
      const to = last - from < LONGEST_SENTENCE ? last + 1 : this.cut(from);
      const start = skipSpace(text, from, to);
      const beforeBullet = text.charAt(to - 1) === '•' && to - 1 > start ? to - 1 : to;
      const sentence = { start, end: skipSpaceBack(text, beforeBullet, start) };
      if (position === this.known.length) this.known.push({ from, to, sentence });
      else this.known.splice(position, 0, { from, to, sentence });
      from = to;
    }
  }

  private cut(from: number): number {
    const limit = from + LONGEST_SENTENCE;
    for (let at = limit; at > limit - 100; at--) if (kindAt(this.text, at) === SPACE) return at;
    const code = this.text.charCodeAt(limit);
    return code >= 0xdc00 && code <= 0xdfff ? limit - 1 : limit;
  }
}
