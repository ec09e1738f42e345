import type { Span } from '../syntax/diagnostic.ts';

/** The unit of an edit: a whole criterion, an operator with all its words, or a punctuation mark. */
export interface Word {
  readonly text: string;
  readonly role: 'criterion' | 'operator' | '(' | ')' | ',';
  /** Equal for words that an edit need not touch: `and` and `AND`, or a criterion and itself. */
  readonly key: string;
  /** The line break and indent to put before it, if it is new and its neighbours have one. */
  readonly lead?: string;
}

export interface WrittenWord extends Word, Span {}

export const operator = (text: string): Word => ({ text, role: 'operator', key: text });
export const mark = (text: '(' | ')' | ','): Word => ({ text, role: text, key: text });

export const isClosing = (word: Word | undefined): boolean =>
  word?.role === ')' || word?.role === ',';

/** The space between two words. Nothing stands before the first. */
export function spaceBetween(before: Word | undefined, word: Word): string {
  if (!before || isClosing(word) || before.role === '(') return '';
  return word.lead ?? ' ';
}

export function joinWords(words: readonly Word[]): string {
  return words.map((word, i) => spaceBetween(words[i - 1], word) + word.text).join('');
}
