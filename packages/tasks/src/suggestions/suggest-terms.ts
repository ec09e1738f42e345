import { contextOf } from '../context/context.ts';
import { rejection } from '../tasks/provider-assertion.ts';
import { Reading } from '../text/reading.ts';
import { TASK_LIMITS } from '../limits.ts';
import type { Note } from '../note.ts';
import { Matcher } from '../terms/matcher.ts';
import { fold } from '../text/fold.ts';
import { firstIndex } from '../text/search.ts';
import { Sentences } from '../text/sentences.ts';
import { type Candidate, candidatesAround, type SuggestionKind, variantsOf } from './candidates.ts';

export interface Suggestion extends Candidate {
  /** For a phrase, the matches that excluding it would drop; else those that adding it would add. */
  readonly mentions: number;
  readonly patients: number;
  /** The first sentence that has it. */
  readonly example: string;
}

interface Terms {
  readonly terms: readonly string[];
  readonly excludedTerms?: readonly string[] | undefined;
}

const KINDS: readonly SuggestionKind[] = ['abbreviation', 'inflection', 'misspelling', 'phrase'];
const MOST_OF_A_KIND = 15;
/** Each term is compared with the notes' whole vocabulary. */
const MOST_TERMS_VARIED = 300;

/** Terms that these notes have and the termset lacks, the most frequent of each kind first. */
export function suggestTerms(
  { terms, excludedTerms = [] }: Terms,
  notes: readonly Note[],
): Suggestion[] {
  const written = new Set([...terms, ...excludedTerms].map(fold));
  const candidates = new Map<string, Candidate>();
  for (const candidate of findCandidates(terms, notes)) {
    const key = fold(candidate.term);
    const fits = candidates.size < TASK_LIMITS.terms && !written.has(key);
    if (fits && !candidates.has(key)) candidates.set(key, candidate);
  }
  const counted = count([...candidates.values()], [...terms, ...excludedTerms], notes);
  return KINDS.flatMap((kind) =>
    counted
      .filter((suggestion) => suggestion.kind === kind)
      .sort((a, b) => b.mentions - a.mentions || (a.term < b.term ? -1 : 1))
      .slice(0, MOST_OF_A_KIND),
  );
}

function findCandidates(terms: readonly string[], notes: readonly Note[]): Candidate[] {
  const matcher = new Matcher([{ terms }]);
  const words = new Set<string>();
  const around = new Map<string, Candidate>();
  for (const { report_text: text } of notes) {
    for (const word of text.toLowerCase().match(/[a-zß-öø-ÿ]{4,30}/g) ?? []) words.add(word);
    const reading = new Reading(text);
    for (const match of matcher.find(text)[0] ?? []) {
      for (const candidate of candidatesAround(text, match)) {
        if (around.has(candidate.term)) continue;
        // Excluding a phrase gains nothing where its mention is left out already.
        if (candidate.kind === 'phrase' && rejection(contextOf(reading, match))) continue;
        around.set(candidate.term, candidate);
      }
    }
  }
  const vocabulary = new Map<string, string[]>();
  for (const word of words) {
    const sameStart = vocabulary.get(word.charAt(0)) ?? [];
    vocabulary.set(word.charAt(0), sameStart);
    sameStart.push(word);
  }
  const variants = terms
    .slice(0, MOST_TERMS_VARIED)
    .flatMap((term) => variantsOf(term, vocabulary));
  return [...variants, ...around.values()].sort(
    (a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind),
  );
}

function count(
  candidates: readonly Candidate[],
  written: readonly string[],
  notes: readonly Note[],
): Suggestion[] {
  const tallies = new Map(
    candidates.map((candidate) => [
      candidate.term,
      { candidate, mentions: 0, patients: new Set<string>(), example: '' },
    ]),
  );
  const matcher = new Matcher([
    { terms: [...tallies.keys()], overlapping: true },
    { terms: written },
  ]);
  for (const { report_text: text, subject } of notes) {
    const [matches = [], known = []] = matcher.find(text);
    for (const match of matches) {
      const tally = tallies.get(match.term);
      const overlapping = known[firstIndex(known, ({ end }) => end > match.start)];
      const covered =
        overlapping && overlapping.start <= match.start && overlapping.end >= match.end;
      if (!tally || covered) continue;
      tally.mentions++;
      tally.patients.add(subject);
      if (tally.example === '') {
        const { start, end } = new Sentences(text).around(match);
        tally.example = text.slice(start, end);
      }
    }
  }
  return [...tallies.values()]
    .filter(({ mentions }) => mentions > 0)
    .map(({ candidate, mentions, patients, example }) => ({
      ...candidate,
      mentions,
      patients: patients.size,
      example,
    }));
}
