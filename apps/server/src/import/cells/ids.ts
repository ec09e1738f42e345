import type { DecimalMark } from '../types.ts';
import { plainSpelling } from './numbers.ts';

export interface IdReading {
  /** Asked about a number such as 1.234. */
  readonly decimalMark: (text: string) => DecimalMark;
  /** Asked about `3e3`: whether the column's other ids have no letters. */
  readonly idsAreDigits: () => boolean;
  readonly note: (sentence: string) => void;
}

/** What tools and people leave where an id is missing. As ids they would merge patients. */
const NO_ID =
  /^(?:[<([]?(?:n[/.]?a\.?|na_[a-z]+_|-?na[nt]|null|none|nil|undefined|missing|unknown|blank|empty)[>)\]]?|#(?:N\/A(?: N\/A)?|[A-Z/0]+[!?])|\\N|[.?_–—-]{1,3})$/i;
const EXPONENT = /^(\d)(?:[.,](\d+))?E\+(\d{1,3})$/i;
/** R writes 1e+05 and 1.5e+07; its package readr writes 1e5 and 15e6. */
const R_EXPONENT = /^([1-9]\d{0,14})(?:[.,](\d{1,14}))?e(\+\d\d|\d\d?)$/;
const MOST_EXACT_DIGITS = 15;
const LONGEST_NUMBER = 20;

export const isNoId = (text: string): boolean => NO_ID.test(text);

/** The digits of a number that R wrote with an exponent. It does so only to save space, and drops no digit. */
function digitsOfR(text: string): string | undefined {
  const [, whole, fraction = '', exponent = ''] = R_EXPONENT.exec(text) ?? [];
  if (whole === undefined || fraction.length > Number(exponent)) return undefined;
  const digits = whole + fraction.padEnd(Number(exponent), '0');
  const isShorter = text.length < digits.length || !exponent.startsWith('+');
  const longest = whole.length + fraction.length <= 2 ? LONGEST_NUMBER : MOST_EXACT_DIGITS;
  return isShorter && digits.length <= longest ? digits : undefined;
}

/** True for an id such as `1.23457E+15`, whose last digits a spreadsheet has dropped. */
export function isRoundedId(text: string): boolean {
  const [, first, fraction = '', exponent] = EXPONENT.exec(text) ?? [];
  return first !== undefined && fraction.length < Number(exponent) && !digitsOfR(text);
}

/** True for an id that shows that its column does not hold numbers. */
export function hasLetters(text: string): boolean {
  return /\p{L}/u.test(text) && !NO_ID.test(text) && !EXPONENT.test(text) && !digitsOfR(text);
}

function digitsOf(text: string, reading: IdReading): string | undefined {
  if (/^[０-９]+$/.test(text)) return text.normalize('NFKC');
  const fromR = digitsOfR(text);
  if (fromR) return reading.idsAreDigits() ? fromR : undefined;
  const [, first, fraction = '', exponent] = EXPONENT.exec(text) ?? [];
  if (first !== undefined) {
    const length = Number(exponent);
    const isWhole = fraction.length >= length && /^0*$/.test(fraction.slice(length));
    return isWhole ? first + fraction.slice(0, length) : undefined;
  }
  return /^(\d+)(?:\.0+)?$/.exec(plainSpelling(text, reading.decimalMark) ?? text)?.[1];
}

/** An id as it was before a tool took it for a number: `19054.0`, `19,054`, `1.9054E+04`, `1e+05`. */
export function readId(text: string, reading: IdReading): string | null {
  if (/^\d+$/.test(text)) return text;
  if (NO_ID.test(text)) {
    reading.note('An id such as #N/A or NULL was read as no id');
    return null;
  }
  const digits = digitsOf(text, reading);
  if (digits !== undefined)
    reading.note('An id written like 12.0, 1,200 or 1e+05 was read as its digits');
  return digits ?? text;
}
