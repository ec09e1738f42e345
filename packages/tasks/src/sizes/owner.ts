import type { Span } from '../note.ts';
import type { Found } from '../terms/lexicon.ts';
import type { Match } from '../terms/longest.ts';
import { countWords } from '../text/characters.ts';
import { firstIndex } from '../text/search.ts';
import { matchAt } from '../values/quantity.ts';
import { DISTANCE, type Role, SIZE_WORDS } from './words.ts';

/** What a size is the size of. Without terms, the wording gives it to something else. */
export interface Owner {
  readonly terms: readonly Match[];
  readonly thing: Span | undefined;
}

type Word = Found<Role> | (Match & { readonly meaning: 'term' });

const NOBODY: Owner = { terms: [], thing: undefined };
/** "A 2 cm area of consolidation" measures the consolidation. */
const EXTENT = /\b(?:area|focus|foci|region|patch|zone|collection|pocket|segment)s?\s{1,4}$/i;
const INTRODUCES_SUBJECT =
  /(?<=\b(?:(?:size|diameter|length|evidence|presence|largest|one|development|appearance|enlargement)\s{1,4}of|(?:change|increase|decrease)\s{1,4}in|(?:notable|significant|positive|remarkable)\s{1,4}for))/iy;
const AFTER_ARTICLE = /(?<=\ban?\s{1,4}(?:[a-z]{3,15},?\s{1,4})?)/iy;

/** Gives the sizes of one sentence to its terms. */
export class Owners {
  private readonly text: string;
  private readonly terms: readonly Match[];
  private readonly words: Word[];

  constructor(text: string, sentence: Span, terms: readonly Match[], sizes: readonly Span[]) {
    this.text = text;
    this.terms = terms;
    const others = SIZE_WORDS.find(text, sentence.start, sentence.end).filter(
      (word) => !overlapsAny(word, terms) && !overlapsAny(word, sizes),
    );
    this.words = [...others, ...terms.map((term) => ({ ...term, meaning: 'term' as const }))].sort(
      (a, b) => a.start - b.start,
    );
  }

  of(size: Span): Owner {
    if (matchAt(DISTANCE, this.text, size.end)) return NOBODY;
    const next = firstIndex(this.words, ({ start }) => start >= size.end);
    return this.describedBy(size, next) ?? this.subjectBefore(next) ?? this.nearest(size);
  }

  /** "A 2 cm spiculated nodule" */
  private describedBy(size: Span, next: number): Owner | undefined {
    const phrase: Word[] = [];
    let end = size.end;
    for (const word of this.words.slice(next, next + 8)) {
      const gap = countWords(this.text, end, word.start);
      if (gap > 4) break;
      if (word.meaning === 'term' || word.meaning === 'thing') phrase.push(word);
      else if (!this.staysInPhrase(word, end, phrase.length === 0 && gap > 0)) break;
      end = word.end;
    }
    if (phrase.length > 0) return ownerIn(phrase);
    // An unknown thing: "a 2 cm bruise".
    const following = this.words[next]?.start ?? Math.min(size.end + 30, this.text.length);
    const named = /^\s{1,4}[a-z]{3}/i.test(this.text.slice(size.end, following));
    return named && matchAt(AFTER_ARTICLE, this.text, size.start) ? NOBODY : undefined;
  }

  private staysInPhrase(word: Word, from: number, afterAdjective: boolean): boolean {
    const written = this.text.slice(word.start, word.end).toLowerCase();
    if (written === 'of')
      return (
        EXTENT.test(this.text.slice(Math.max(0, word.start - 16), word.start)) ||
        !/\w/.test(this.text.slice(from, word.start))
      );
    if (written === ',') return afterAdjective;
    return word.meaning === 'dimension' || (written === '.' && word.start === from);
  }

  /** "The mass in the liver measures 3 cm": the first thing in the nearest clause that has one. */
  private subjectBefore(next: number): Owner | undefined {
    let phrase: Word[] = [];
    for (let index = next - 1; index >= 0; index--) {
      const word = this.words[index] as Word;
      if (word.meaning === 'term' || word.meaning === 'thing') phrase.unshift(word);
      else if (word.meaning === 'hedge' || (word.meaning === 'link' && !this.isSubjectAfter(word)))
        phrase = [];
      else if (word.meaning !== 'dimension' && phrase.length > 0) break;
    }
    return phrase.length > 0 ? ownerIn(phrase) : undefined;
  }

  /** What follows a preposition is a place, except in "the size of the mass". */
  private isSubjectAfter(word: Word): boolean {
    return matchAt(INTRODUCES_SUBJECT, this.text, word.end) !== null;
  }

  private nearest(size: Span): Owner {
    const next = firstIndex(this.terms, ({ start }) => start >= size.start);
    const before = this.terms[next - 1];
    const after = this.terms[next];
    const term =
      before && after
        ? size.start - before.end <= after.start - size.end
          ? before
          : after
        : (before ?? after);
    return term ? { terms: [term], thing: term } : NOBODY;
  }
}

function ownerIn(phrase: readonly Word[]): Owner {
  const thing = { start: phrase[0]?.start ?? 0, end: phrase.at(-1)?.end ?? 0 };
  return { terms: phrase.filter((word) => word.meaning === 'term'), thing };
}

function overlapsAny(span: Span, others: readonly Span[]): boolean {
  const other = others[firstIndex(others, ({ end }) => end > span.start)];
  return other !== undefined && other.start < span.end;
}
