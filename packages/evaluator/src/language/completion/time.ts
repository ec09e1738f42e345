import type { Token } from '../../syntax/lexer.ts';
import { snippet } from './snippets.ts';
import { suggest } from './suggestion.ts';
import type { Suggestion } from './suggestion.ts';

/** What may follow a condition. */
export const TIME_OPERATORS: readonly Suggestion[] = [
  snippet('WITHIN n DAYS OF', 'close in time', 'WITHIN ${1:2} DAYS OF $0'),
  snippet('WITHIN n DAYS AFTER', 'the same day or soon after', 'WITHIN ${1:7} DAYS AFTER $0'),
  snippet('WITHIN n DAYS BEFORE', 'the same day or shortly before', 'WITHIN ${1:7} DAYS BEFORE $0'),
  snippet('WITHIN m TO n DAYS AFTER', 'after a gap', 'WITHIN ${1:90} TO ${2:365} DAYS AFTER $0'),
  suggest('operator', 'AFTER', 'on a later day'),
  suggest('operator', 'BEFORE', 'on an earlier day'),
  snippet('ON AT LEAST n DAYS', 'on different days', 'ON AT LEAST ${1:2} DAYS'),
];

/** What may follow `NOT`, beside a feature. */
export const RELATIONS = TIME_OPERATORS.slice(0, -1);

export const AT_LEAST = snippet('AT LEAST n OF', 'some of a list', 'AT LEAST ${1:2} OF ($0)');

/** Each way to be part of the way through the words, with the words that may come next. */
const NEXT_WORDS: readonly [typed: RegExp, next: readonly string[]][] = [
  [/ (?:WITHIN|WITHIN # TO|AT LEAST)$/, []],
  [/ WITHIN #$/, ['DAYS', 'TO']],
  [/ (?:WITHIN # TO|ON AT LEAST) #$/, ['DAYS']],
  [/ AT LEAST #$/, ['OF']],
  [/ AT LEAST # OF$/, ['(']],
  [/ WITHIN #(?: TO #)? DAYS?$/, ['OF', 'AFTER', 'BEFORE']],
];

const spelled = (tokens: readonly Token[]): string =>
  tokens.map(({ kind, text }) => (kind === 'number' ? ' #' : ` ${text.toUpperCase()}`)).join('');

/** What comes next, if the tokens end in the middle of the words of time or a count. */
export function nextTimeWords(before: readonly Token[]): Suggestion[] | undefined {
  const typed = spelled(before.slice(-5));
  return NEXT_WORDS.find(([pattern]) => pattern.test(typed))?.[1].map((word) =>
    suggest('keyword', word),
  );
}

/** Whether the token ends an operator or a comma, so that a new operand starts after it. */
export function startsOperand(before: readonly Token[], position: number): boolean {
  const [previous, token] = [before[position - 1], before[position]];
  if (token?.kind === 'logic' || token?.text === ',') return true;
  if (!token || !previous || !/^(?:of|after|before)$/i.test(token.text)) return false;
  // Where an operand is due, such a word is its name. After `NOT` it is far more often the relation.
  return previous.kind === 'logic'
    ? /^not$/i.test(previous.text)
    : previous.kind !== 'operator' && !'(,.'.includes(previous.text);
}

/** Whether the tokens end with all of `ON AT LEAST 2 DAYS`. */
export const endsWithDays = (before: readonly Token[]): boolean =>
  / LEAST # DAYS?$/.test(spelled(before.slice(-3)));
