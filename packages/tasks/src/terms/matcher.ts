import { DIGIT, kindAt, kindOf, LETTER, SPACE } from '../text/characters.ts';
import { fold, foldCharacter, foldKeepingCase } from '../text/fold.ts';
import { Automaton } from './automaton.ts';
import { longestMatches, type Match } from './longest.ts';

export interface TermList {
  readonly terms: readonly string[];
  readonly caseSensitive?: boolean | undefined;
  /** `HR` is a word in `HR103`. */
  readonly endsAtDigit?: boolean;
  /** `3` is a word in `NYHA3`. */
  readonly startsAtDigit?: boolean;
  /** Keeps matches that overlap a longer one. They come in order of their ends. */
  readonly overlapping?: boolean;
}

/** One list's terms that fold to one pattern. */
interface Entry {
  readonly list: number;
  readonly rules: TermList;
  /** By the form that keeps letter case, in sorted order, so that a list's order never matters. */
  readonly spellings: Map<string, string>;
  readonly first: string;
}

/** Terms nested deeper than this at one place cannot win, and would only cost time. */
const NESTED_MATCHES = 4;

const CONTRACTION = /^(?:t|s|d|m|ll|re|ve)$/;

/** Finds the whole-word matches of several lists of terms in one pass. */
export class Matcher {
  private readonly patterns: string[];
  private readonly entries: Entry[][];
  private readonly automaton: Automaton;
  private readonly lists: readonly TermList[];

  constructor(lists: readonly TermList[]) {
    const byPattern = new Map<string, Entry[]>();
    lists.forEach((rules, list) => {
      for (const term of rules.terms.toSorted()) {
        const pattern = fold(term);
        if (pattern === '') continue;
        const entries = byPattern.get(pattern) ?? [];
        byPattern.set(pattern, entries);
        if (entries.at(-1)?.list !== list) {
          entries.push({ list, rules, spellings: new Map(), first: term });
        }
        entries.at(-1)?.spellings.set(foldKeepingCase(term), term);
      }
    });
    this.lists = lists;
    this.patterns = [...byPattern.keys()];
    this.entries = [...byPattern.values()];
    this.automaton = new Automaton(this.patterns);
  }

  /** Each list's matches, in order of place. */
  find(text: string, from = 0, to = text.length): Match[][] {
    const matches: Match[][] = [];
    for (let list = 0; list < this.lists.length; list++) matches.push([]);
    if (this.patterns.length === 0) return matches;
    const ends = this.automaton.scan(text, from, to);
    for (let index = 0; index < ends.length; index += 2) {
      const end = ends[index + 1] as number;
      let pattern = ends[index] as number;
      const last = kindAt(text, end - 1);
      const next = kindAt(text, end);
      if (last >= DIGIT && (next === LETTER || next === last)) continue;
      const beforeDigit = last === LETTER && next === DIGIT;
      for (; pattern >= 0; pattern = this.automaton.shorter[pattern] as number) {
        this.collect(text, pattern, end, beforeDigit, matches);
      }
    }
    for (let list = 0; list < matches.length; list++) {
      if (!this.lists[list]?.overlapping) matches[list] = longestMatches(matches[list] as Match[]);
    }
    return matches;
  }

  private collect(
    text: string,
    pattern: number,
    end: number,
    beforeDigit: boolean,
    matches: Match[][],
  ): void {
    const folded = this.patterns[pattern] as string;
    let start: number | undefined;
    for (const entry of this.entries[pattern] as Entry[]) {
      const found = matches[entry.list] as Match[];
      if (beforeDigit && !entry.rules.endsAtDigit) continue;
      if (found.length >= NESTED_MATCHES && found[found.length - NESTED_MATCHES]?.end === end) {
        continue;
      }
      start ??= startOf(text, end, folded.length);
      if (start < 0 || !startsWord(text, start, folded, entry.rules)) continue;
      const term = spelling(entry, text, start, end);
      if (term !== undefined) found.push({ start, end, term, length: folded.length });
    }
  }
}

/** Where a match of a folded length starts, or -1 if that is inside a character. */
function startOf(text: string, end: number, length: number): number {
  let at = end;
  let left = length;
  while (left > 0 && at > 0) {
    const code = text.charCodeAt(--at);
    if (code > 32 && code < 128) left--;
    else if (kindOf(code) !== SPACE) left -= foldCharacter(code).length;
    else if (kindAt(text, at - 1) !== SPACE) left--;
  }
  return left === 0 ? at : -1;
}

function startsWord(text: string, start: number, folded: string, rules: TermList): boolean {
  const first = kindAt(text, start);
  const before = kindAt(text, start - 1);
  if (first < DIGIT || before === SPACE) return true;
  if (before >= DIGIT) return rules.startsAtDigit === true && first === DIGIT && before === LETTER;
  // The `t` of "don't" is no temperature.
  const afterApostrophe = foldCharacter(text.charCodeAt(start - 1)) === "'";
  return !(afterApostrophe && kindAt(text, start - 2) >= DIGIT && CONTRACTION.test(folded));
}

function spelling(entry: Entry, text: string, start: number, end: number): string | undefined {
  if (entry.spellings.size === 1 && !entry.rules.caseSensitive) return entry.first;
  const exact = entry.spellings.get(foldKeepingCase(text.slice(start, end)));
  return entry.rules.caseSensitive ? exact : (exact ?? entry.first);
}
