/**
 * Where the words of time and counts are keywords. Each is a name wherever that reading parses,
 * so that a file with a feature called `AFTER` keeps its meaning.
 */
import { LIMITS } from '../limits.ts';
import type { Cursor } from './cursor.ts';

const atDirection = (cursor: Cursor, ahead: number): boolean =>
  cursor.at('after', ahead) || cursor.at('before', ahead);

export const atLeastAhead = (cursor: Cursor, ahead = 0): boolean =>
  cursor.at('at', ahead) && cursor.at('least', ahead + 1);

export const daysAhead = (cursor: Cursor, ahead = 0): boolean =>
  cursor.at('on', ahead) && atLeastAhead(cursor, ahead + 1);

export const windowAhead = (cursor: Cursor, ahead = 0): boolean =>
  cursor.at('within', ahead) && cursor.peek(ahead + 1).kind === 'number';

/** Whether an operand starts here that is not itself the next operator. */
function operandAhead(cursor: Cursor, from: number): boolean {
  // In a run of these words, operators and names take turns, so the end of the run decides.
  let ahead = from;
  while (atDirection(cursor, ahead) && ahead < 2 * LIMITS.operands) ahead++;
  const starts =
    ['name', 'number', 'text'].includes(cursor.peek(ahead).kind) || cursor.at('(', ahead);
  const operand =
    starts && !windowAhead(cursor, ahead) && !daysAhead(cursor, ahead) && !cursor.atBoundary(ahead);
  return operand === ((ahead - from) % 2 === 0);
}

/** After an operand: whether a time relation follows, with or without `NOT`. */
export function relationAhead(cursor: Cursor, ahead = 0): boolean {
  const atWord = (at: number): boolean => cursor.at('within', at) || atDirection(cursor, at);
  return (
    atWord(ahead) ||
    (cursor.at('not', ahead) && atWord(ahead + 1) && operandAhead(cursor, ahead + 2))
  );
}
