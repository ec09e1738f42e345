import { CUES } from '../context/cue-rules.ts';
import { expandMacro } from '../terms/inflections.ts';
import type { Match } from '../terms/longest.ts';
import { fold } from '../text/fold.ts';
import { phraseSet } from '../text/phrases.ts';
import { abbreviates, isMisspelling, sharesStem } from './spellings.ts';

export type SuggestionKind = 'inflection' | 'misspelling' | 'abbreviation' | 'phrase';

export interface Candidate {
  readonly term: string;
  readonly kind: SuggestionKind;
  /** The termset's term that led to it. */
  readonly basedOn: string;
}

const FUNCTION_WORDS = phraseSet(`
  a, an, the, this, that, these, those, any, some, all, both, each, other, his, her, their, its, my, your,
  of, in, on, at, to, for, from, by, as, about, into, over, under, than, then, per, via, up, out, before,
  is, are, was, were, be, been, being, has, have, had, having, do, does, did, will, would, can, could,
  may, might, should, also, again, very, more, less, much, here, well, further, last, {one|two|three},
  began, develop, develops, experienced, experiencing, came, seemed, noted, seen, present, including, like, such, shows, get, gets, got
`);

function isContentWord(word: string): boolean {
  return !FUNCTION_WORDS.has(word) && CUES.find(word).length === 0;
}

/** Other forms and spellings of a term's words that the notes have. */
export function variantsOf(
  term: string,
  vocabulary: ReadonlyMap<string, readonly string[]>,
): Candidate[] {
  const candidates: Candidate[] = expandMacro('LexicalVariants', term)
    // "Ts" and "temped" are no forms of "T" and "temp", but "temps" is.
    .filter((form) => term.length > 4 || (term.length > 2 && fold(form) === `${fold(term)}s`))
    .map((form) => ({ term: form, kind: 'inflection', basedOn: term }));
  const words = fold(term).split(' ');
  words.forEach((word, index) => {
    for (const other of word.length < 4 ? [] : (vocabulary.get(word.charAt(0)) ?? [])) {
      const kind = sharesStem(other, word)
        ? 'inflection'
        : isMisspelling(other, word) && 'misspelling';
      if (kind) candidates.push({ term: words.with(index, other).join(' '), kind, basedOn: term });
    }
  });
  // Most abbreviations are never spelled out in brackets, but are a phrase's initials.
  if (words.length >= 3) {
    const initials = words.map((word) => word.charAt(0)).join('');
    candidates.push({ term: initials.toUpperCase(), kind: 'abbreviation', basedOn: term });
  }
  return candidates;
}

/** The words before a bracket that a short form stands for. */
function longForm(before: string, short: string): string | undefined {
  const words = /[\p{L}\s'-]*$/u.exec(before)?.[0].trim().split(/\s+/) ?? [];
  for (let count = 1; count <= Math.min(words.length, short.length + 2); count++) {
    const phrase = words.slice(-count).join(' ');
    if (abbreviates(short, phrase)) return phrase.toLowerCase();
  }
  return undefined;
}

/** What stands around one match: "shortness of breath (SOB)", "shock wave". */
export function candidatesAround(text: string, { start, end, term }: Match): Candidate[] {
  const before = text.slice(Math.max(0, start - 80), start);
  const after = text.slice(end, end + 80);
  const found: Candidate[] = [];
  const add = (candidate: string | undefined, kind: SuggestionKind): void => {
    if (candidate) found.push({ term: candidate, kind, basedOn: term });
  };

  const bracketed = /^\s{0,3}\(([\p{L}][\p{L}\d\s/&.'-]{1,60})\)/u
    .exec(after)?.[1]
    ?.replace(/\s+/g, ' ');
  if (bracketed && !bracketed.includes(' ') && abbreviates(bracketed, term))
    add(bracketed, 'abbreviation');
  else if (bracketed && abbreviates(term, bracketed)) add(bracketed.toLowerCase(), 'abbreviation');
  if (before.endsWith('(') && after.startsWith(')'))
    add(longForm(before.slice(0, -1), term), 'abbreviation');

  const previous = /(?<![\p{L}\d'’/-])(\p{L}[\p{L}-]{2,24}[ -])$/u
    .exec(before.slice(-30))?.[1]
    ?.toLowerCase();
  const next = /^([ -]\p{L}{3,24})(?![\p{L}\d'’/-])/u.exec(after)?.[1]?.toLowerCase();
  if (previous && isContentWord(previous.slice(0, -1)))
    add(previous + term.toLowerCase(), 'phrase');
  if (next && isContentWord(next.slice(1))) add(term.toLowerCase() + next, 'phrase');
  return found;
}
