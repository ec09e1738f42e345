import type { Clause } from '../plan/clause.ts';

/** One line of a nested list. With `parts`, its text introduces them: `at least one of`. */
export interface Phrase {
  readonly text: string;
  readonly parts: readonly Phrase[];
  /** The clause that it puts into words. `none of` and the parts of one result's test have none. */
  readonly clause?: Clause;
}

export interface Wording {
  readonly phrase: Phrase;
  /** As part of a sentence. */
  readonly text: string;
  /** A `name` and a `test` can stand in a list as they are; the others need parentheses. */
  readonly form: 'name' | 'test' | 'choice' | 'exception' | 'compound';
}

export const enclosed = ({ text, form }: Wording): string =>
  form === 'name' || form === 'test' ? text : `(${text})`;

export const phrasesOf = (wordings: readonly Wording[]): Phrase[] =>
  wordings.map(({ phrase }) => phrase);

const withNo = (text: string): string => `no ${text.replace(/^an? (?=[^(])/, '')}`;

/** `no B`, `none of: B, C` */
export function noneOf(parts: readonly Wording[]): Wording {
  const [only, second] = parts;
  if (!only || second) {
    const text = `none of: ${parts.map(enclosed).join(', ')}`;
    return { phrase: { text: 'none of', parts: phrasesOf(parts) }, text, form: 'choice' };
  }
  const { phrase, form } = only;
  const counts = phrase.clause?.kind === 'atLeast' || phrase.clause?.kind === 'days';
  return {
    phrase: { ...phrase, text: counts ? `not ${phrase.text}` : withNo(phrase.text) },
    text: form === 'name' || form === 'test' ? withNo(only.text) : `not ${enclosed(only)}`,
    form: 'test',
  };
}

const denial = (parts: readonly unknown[]): string =>
  parts.length === 2 ? 'not both' : 'not all of';

/** `not both B and C`. "Without B and C" would be read as "with neither". */
export function notAllOf(clause: Clause, parts: readonly Wording[]): Wording {
  const texts = parts.map(enclosed);
  return {
    phrase: { text: denial(parts), parts: phrasesOf(parts), clause },
    text:
      parts.length === 2 ? `not both ${texts.join(' and ')}` : `not all of: ${texts.join(', ')}`,
    form: 'choice',
  };
}

/** `not (B, but no C)` */
export function notException(exception: Wording): Wording {
  const { phrase } = exception;
  return {
    phrase: { ...phrase, text: denial(phrase.parts) },
    text: `not ${enclosed(exception)}`,
    form: 'test',
  };
}
