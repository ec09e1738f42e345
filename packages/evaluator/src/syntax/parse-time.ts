/** The words and numbers of a time relation, of `ON AT LEAST` and of `AT LEAST n OF`. */
import { excerpt } from '../wording.ts';
import type { Cursor } from './cursor.ts';
import { changeTo, error, fix, insert, replace, spanOf } from './diagnostic.ts';
import type { Count, TimeRelation } from './tree.ts';

const DIRECTIONS = ['OF', 'AFTER', 'BEFORE'] as const;
const OTHER_UNIT =
  /^(?:d|(?:sec(?:ond)?|min(?:ute)?|h(?:ou)?r|h|w(?:ee)?k|w|mo(?:nth)?|y(?:ea)?r|y)s?)$/i;

/** A month has no fixed length, and hours do not fit calendar days, so neither has a fix. */
function daysIn(unit: string): number | undefined {
  return { d: 1, w: 7, y: 365 }[unit.charAt(0).toLowerCase()];
}

/** Count: Number, which is whole */
function parseCount(cursor: Cursor, least: 0 | 1): Count {
  const token = cursor.peek();
  if (token.kind !== 'number') {
    const [, digits, word] = /^(\d+)(\p{L}+)$/u.exec(token.text) ?? [];
    const repair = changeTo(token, `${digits} ${word}`);
    if (word)
      cursor.fail(
        error('syntax', token, `A space is missing after ${excerpt(digits ?? '')}.`, repair),
      );
    else cursor.expected('a whole number');
    return { value: least, start: token.start, end: token.start };
  }
  const value = Number(cursor.next().text);
  if (!Number.isSafeInteger(value)) {
    const rounded = [Math.floor(value), Math.ceil(value)].filter(
      (each) => each >= least && Number.isSafeInteger(each),
    );
    const message = rounded.length > 0 ? 'A count is a whole number.' : 'This count is too large.';
    cursor.reject(
      error(
        'invalid-count',
        token,
        message,
        ...rounded.map((each) => changeTo(token, String(each))),
      ),
    );
  } else if (value < least) {
    cursor.reject(
      error(
        'invalid-count',
        token,
        'At least 0 asks for nothing. Count from 1.',
        changeTo(token, '1'),
      ),
    );
  }
  return { value, ...spanOf(token) };
}

/** Unit: `DAY` | `DAYS`. Another unit's fix converts the counts in `convertible`. */
function parseUnit(cursor: Cursor, convertible: readonly Count[]): void {
  if (cursor.lost || cursor.accept('days') || cursor.accept('day')) return;
  const unit = cursor.peek();
  if (!OTHER_UNIT.test(unit.text)) {
    const ends = [...DIRECTIONS, ';', ')', ','].some((word) => cursor.at(word.toLowerCase()));
    if (!ends && unit.kind !== 'logic') return cursor.expected('DAYS');
    const repair = fix('Insert DAYS', insert(cursor.previous.end, ' DAYS'));
    return cursor.reject(
      error('wrong-unit', cursor.previous, 'The word DAYS is missing after the number.', repair),
    );
  }
  cursor.next();
  const factor = daysIn(unit.text) ?? NaN;
  const edits = convertible.map((count) => replace(count, String(count.value * factor)));
  const title = `Change to ${edits.map(({ text }) => text).join(' TO ')} DAYS`;
  const plain =
    edits.length > 0 && convertible.every(({ value }) => Number.isSafeInteger(value * factor));
  const message = `Time is counted in calendar days, not in ${unit.text.toUpperCase()}. Write a number of DAYS.`;
  cursor.reject(
    error(
      'wrong-unit',
      unit,
      message,
      ...(plain ? [fix(title, ...edits, replace(unit, 'DAYS'))] : []),
    ),
  );
}

/** Window: (Count `TO`)? Count Unit */
function parseWindow(cursor: Cursor): Pick<TimeRelation, 'from' | 'to'> {
  const first = parseCount(cursor, 0);
  const dash =
    ['-', '–', 'and'].some((mark) => cursor.at(mark)) && cursor.peek(1).kind === 'number';
  if (dash) {
    const repair = fix(
      'Change to TO',
      replace({ start: first.end, end: cursor.peek(1).start }, ' TO '),
    );
    cursor.reject(error('syntax', cursor.next(), 'A range of days is written with TO.', repair));
  }
  if (cursor.lost || (!dash && !cursor.accept('to'))) {
    parseUnit(cursor, [first]);
    return { to: first };
  }
  const to = parseCount(cursor, 0);
  if (first.value > to.value) {
    const repair = fix(
      'Swap the numbers',
      replace(first, String(to.value)),
      replace(to, String(first.value)),
    );
    cursor.reject(
      error('invalid-count', spanOf(first, to), 'The smaller number of days comes first.', repair),
    );
  }
  parseUnit(cursor, [first, to]);
  return { from: first, to };
}

/** Relation: `NOT`? (`WITHIN` Window (`OF` | `AFTER` | `BEFORE`) | `AFTER` | `BEFORE`) */
export function parseRelation(cursor: Cursor): TimeRelation {
  const negated = cursor.accept('not') !== undefined;
  const window = cursor.accept('within') && parseWindow(cursor);
  const direction = DIRECTIONS.find((word) => !cursor.lost && cursor.accept(word.toLowerCase()));
  if (!direction) cursor.expected('OF, AFTER or BEFORE');
  return { negated, direction: direction ?? 'OF', ...window };
}

/** Days: `ON` `AT` `LEAST` Count Unit */
export function parseDays(cursor: Cursor): Count {
  for (const word of ['on', 'at', 'least']) cursor.accept(word);
  const count = parseCount(cursor, 1);
  parseUnit(cursor, []);
  return count;
}

/** AtLeast: `AT` `LEAST` Count `OF` */
export function parseAtLeast(cursor: Cursor): Count {
  for (const word of ['at', 'least']) cursor.accept(word);
  const count = parseCount(cursor, 1);
  if (!cursor.lost && !cursor.accept('of')) cursor.expected('OF and a list in parentheses');
  return count;
}
