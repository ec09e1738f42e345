import { isWordAt } from '../text/characters.ts';

/** More alternatives than this make a regular expression slower than the automaton. */
const MOST_WORDS = 60;

const BEYOND_ASCII = /[\u0080-\uffff]/g;

/** Whether a note has a letter or digit that only folding can match, such as `é` or `ﬁ`. */
export function needsFolding(text: string): boolean {
  BEYOND_ASCII.lastIndex = 0;
  while (BEYOND_ASCII.test(text)) if (isWordAt(text, BEYOND_ASCII.lastIndex - 1)) return true;
  return false;
}

/**
 * Finds the character before each word that a pattern starts with, so that the runtime's own
 * search skips the rest of a note. A look-behind would be several times slower. It holds only
 * literal words, and so cannot backtrack.
 */
export function firstWordsOf(patterns: readonly string[]): RegExp | undefined {
  const words = new Set(patterns.map((pattern) => /^[a-z]*/.exec(pattern)?.[0]));
  if (words.has('') || words.size > MOST_WORDS) return undefined;
  return new RegExp(`[^a-z](?:${[...words].join('|')})(?![a-z])`, 'gi');
}
