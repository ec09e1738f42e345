import type { Span } from '../note.ts';
import { NUMBER_IN_DIGITS, NUMBER_IN_WORDS, numberOf } from '../values/numbers.ts';
import { matchAt } from '../values/quantity.ts';

interface Unit {
  readonly written: string;
  readonly factor: number;
  readonly power: number;
}

/** One number of a size, with the unit written after it. */
export interface Part extends Span {
  readonly value: number;
  readonly unit: Unit | undefined;
}

const FRACTION = '[1357]/[248](?![\\d/])';
const NUMBER = `${FRACTION}|${NUMBER_IN_DIGITS}|${NUMBER_IN_WORDS}`;
const NUMBER_AT = new RegExp(NUMBER, 'iy');
export const NEXT_NUMBER = new RegExp(
  `(?<![\\p{L}\\d/]|\\d\\.)(?=\\S)(?:${NUMBER})|(?<=\\p{L}{3}\\.?)\\d`,
  'giu',
);

/** "In" is a unit only where it cannot be the preposition. */
const INCH =
  'inch(?:es)?|in(?=\\.\\s{0,3}(?:[x×]|by|[a-z])|\\.?\\s{0,3}(?:[x×]\\s?\\d|by\\s\\d|[,;)]|\\.?$)|\\s(?:long|wide|deep|in\\s))|(?<=\\d)in';
const UNIT = new RegExp(
  `(?:\\s?\\([a-z]{1,14}\\))?(?:\\s{1,4}|\\s?-\\s?)?((?:(sq(?:uare)?)\\.?\\s{0,2}|(cu(?:bic)?)\\.?\\s{0,2})?` +
    `(?:(mms?|millimet(?:er|re)s?)|(cms?|centimet(?:er|re)s?)|(ccs?)|${INCH})` +
    `(?:(\\^?[2²](?![\\d]|\\.\\d)|\\ssq(?:uared)?\\b)|(\\^?[3³](?!\\d|\\.\\d)|\\scubed))?)(?=[x×]\\s?[\\d.]|[^a-z]|$)`,
  'iy',
);
/** A pressure, a speed or a count, in which the length is only part of the unit. */
const COMPOUND_UNIT =
  /\.?\s{0,2}(?:(?:of\s)?(?:hg|h2o|h20|water|mercury)\b|(?:\/|per\s)\s?(?:s|sec|second|min|minute|hr?|hour|day|kg|m2|yr|year)\b)/iy;

export function partAt(text: string, start: number): Part | undefined {
  const written = matchAt(NUMBER_AT, text, start)?.[0];
  if (written === undefined) return undefined;
  const [top, bottom] = /^\d\/\d$/.test(written) ? written.split('/') : [];
  const value = bottom ? Number(top) / Number(bottom) : numberOf(written);
  const end = start + written.length;
  const unit = matchAt(UNIT, text, end);
  if (!unit || matchAt(COMPOUND_UNIT, text, end + unit[0].length)) {
    return { start, end, value, unit: undefined };
  }
  const [, name = '', square, cubic, mm, cm, cc, squared, cubed] = unit;
  const power = cc || cubic || cubed ? 3 : square || squared ? 2 : 1;
  const factor = (mm ? 1 : cm || cc ? 10 : 25.4) ** power;
  return { start, end: end + unit[0].length, value, unit: { written: name, factor, power } };
}
