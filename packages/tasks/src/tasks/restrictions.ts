import type { LeftOut, LeftOutMention } from '../mention.ts';
import type { Span } from '../note.ts';
import type { TermArguments } from '../spec.ts';
import type { Match } from '../terms/longest.ts';
import type { TermList } from '../terms/matcher.ts';
import { RELATED_SECTIONS } from '../text/heading-names.ts';
import { sectionName } from '../text/headings.ts';
import type { Reading } from '../text/reading.ts';
import { firstIndex } from '../text/search.ts';

/** The terms, then the excluded terms. */
export function termLists(spec: TermArguments, endsAtDigit = false): TermList[] {
  const { terms, excludedTerms = [], caseSensitive } = spec;
  return [
    { terms, caseSensitive, endsAtDigit },
    { terms: excludedTerms, caseSensitive, endsAtDigit, overlapping: true },
  ];
}

export type Restriction = (
  reading: Reading,
  match: Span,
  excluded: readonly Match[],
) => LeftOut | undefined;

/** Applies `excluded_termset` and `sections`, which every task has. */
export function restrictionOf(spec: TermArguments): Restriction {
  const names = (spec.sections ?? []).map(sectionName);
  const sections = new Set(names.flatMap((name) => [name, ...(RELATED_SECTIONS[name] ?? [])]));
  const longest = (spec.excludedTerms ?? []).reduce(
    (most, { length }) => Math.max(most, length),
    0,
  );

  return (reading, match, excluded) => {
    // They are in order of their ends, and each character of a term can end only a few of them.
    const first = firstIndex(excluded, ({ end }) => end >= match.end);
    for (let index = first; index < excluded.length && index < first + 4 * longest; index++) {
      const { start, end } = excluded[index] as Match;
      if (start <= match.start) return { reason: 'excluded', cue: { start, end } };
    }
    if (sections.size === 0) return undefined;
    const { name, start, end } = reading.sections.at(match.start);
    if (sections.has(name) || sections.has(reading.sections.labelAt(match.start) ?? name))
      return undefined;
    return start < end
      ? { reason: 'other-section', cue: { start, end } }
      : { reason: 'other-section' };
  };
}

export function leftOutMention(reading: Reading, match: Match, leftOut: LeftOut): LeftOutMention {
  const { start, end, term } = match;
  return { start, end, terms: [term], sentence: reading.sentences.around(match), leftOut };
}
