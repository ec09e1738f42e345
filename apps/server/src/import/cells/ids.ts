import type { DecimalMark } from '../types.ts';
import { plainSpelling } from './numbers.ts';

/** What spreadsheets and data frames leave where an id is missing. As ids they would merge patients. */
const NO_ID = /^(?:#(?:N\/A|[A-Z/0]+[!?])|n\/a|NA|nan|null|None)$/i;
const EXPONENT = /^(\d)(?:[.,](\d+))?E\+(\d{1,3})$/i;

/** True for an id such as `1.23457E+15`, whose last digits a spreadsheet has dropped. */
export function isRoundedId(text: string): boolean {
  const [, first, fraction = '', exponent] = EXPONENT.exec(text) ?? [];
  return first !== undefined && fraction.length < Number(exponent);
}

/** An id without the dress that a spreadsheet gave it as a number: `19054.0`, `19,054`, `1.9054E+04`. */
export function readId(text: string, decide: (text: string) => DecimalMark): string | null {
  if (/^\d+$/.test(text)) return text;
  if (NO_ID.test(text)) return null;
  if (/^[０-９]+$/.test(text)) return text.normalize('NFKC');
  const [, first, fraction = '', exponent] = EXPONENT.exec(text) ?? [];
  if (first !== undefined) {
    const length = Number(exponent);
    const isWhole = fraction.length >= length && /^0*$/.test(fraction.slice(length));
    return isWhole ? first + fraction.slice(0, length) : text;
  }
  const plain = plainSpelling(text, decide) ?? '';
  return /^(\d+)(?:\.00?)?$/.exec(plain)?.[1] ?? text;
}
