/**
 * The cells of ClarityNLP's CSV files, which hold what Python prints. Text that a spreadsheet would
 * run as a formula, or that would not read back as itself, is written behind an apostrophe.
 */
import { kindOf, type ColumnKind } from './columns.ts';
import { isIsoText, respellDate, type DateReading } from './dates.ts';
import { isNoId, isRoundedId, readId, type IdReading } from './ids.ts';
import { plainCharacters, plainSpelling } from './numbers.ts';
import { parsePython } from './parse-python.ts';
import { dateOf, isoTextOf, numberText, objectIdOf, printPython } from './print-python.ts';

/** Settles what a cell leaves open, and hears what was assumed. */
export interface Conventions extends DateReading, IdReading {
  /** Gives the id back, unless it is rounded and could now be another's. */
  readonly wholeId: (text: string) => string;
}

/** Stands for `"NA"` in quotes, which R writes for that text. Its missing value is bare. */
export const QUOTED_NA = '\uFDD0NA';

const PYTHON: Conventions = {
  decimalMark: () => 'point',
  dateOrder: () => 'mdy',
  countsSeconds: () => false,
  idsAreDigits: () => true,
  wholeId: (text) => text,
  note: () => {},
};
const GUARD = "'";
const FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
const DIGITS = /^\d+$/;
/** Starts with a letter, and is longer than `NA`. */
const WORDS = /^[a-z]../i;
const WHITE_END = /\s/;
/** How a CSV is made to keep its zeros in Excel. */
const TEXT_FORMULA = /^="([^"]*)"$/;

/** R's `NA`, pandas' `<NA>` and a database's `\N`. */
export const isMissing = (text: string): boolean =>
  text === 'NA' || text === '<NA>' || text === '\\N';

/** A cell without the spaces or the formula round it. */
export function bareText(cell: string): string {
  const text = cell.trim();
  if (text === QUOTED_NA) return 'NA';
  return text[0] === '=' ? (TEXT_FORMULA.exec(text)?.[1] ?? text) : text;
}

function readAny(text: string, conventions: Conventions): unknown {
  if (/^(?:true|false)$/i.test(text)) return text.length === 4;
  const plain = plainSpelling(plainCharacters(text), conventions.decimalMark);
  if (plain === undefined) return text;
  const value = Number(plain);
  const isExact = /[.e]/i.test(plain) ? Number.isFinite(value) : Number.isSafeInteger(value);
  return isExact ? value : plain;
}

export function readDateText(text: string, kind: ColumnKind, conventions: Conventions): unknown {
  const iso = respellDate(text, conventions);
  if (iso === undefined) {
    conventions.note(
      'A date could not be read, as when Excel has cut it to 44:22.1, and stays text',
    );
    return text;
  }
  if (kind === 'date') return { $date: new Date(iso).toISOString() };
  return isIsoText(text) ? text : iso;
}

function readBare(cell: string, kind: ColumnKind, conventions: Conventions): unknown {
  const text = bareText(cell);
  if (text === '') return null;
  const isQuoted = cell === QUOTED_NA || (cell.includes('="') && text !== cell.trim());
  if (kind !== 'id' && !isQuoted && isMissing(text)) {
    conventions.note('A cell of NA or \\N was read as empty');
    return null;
  }
  const literal = parsePython(text);
  if (literal !== undefined) return literal;
  switch (kind) {
    case 'sentence':
      return isQuoted ? text : cell;
    case 'text':
      return text;
    case 'code':
      // ClarityNLP writes -1 where it has no code.
      return text === '-1' ? -1 : text;
    case 'objectId':
      if (/^(?:ObjectId\(["']?)?[0-9a-f]{24}(?:["']?\))?$/i.test(text)) {
        return { $oid: /[0-9a-f]{24}/i.exec(text)?.[0].toLowerCase() };
      }
      return isNoId(text) ? null : text;
    case 'id':
      return readId(conventions.wholeId(text), conventions);
    case 'date':
    case 'dateText':
      return readDateText(text, kind, conventions);
    case 'any':
      return isQuoted ? text : readAny(text, conventions);
  }
}

/** The usual texts of each kind of column. They are known to read back as themselves. */
function isOrdinary(text: string, kind: ColumnKind): boolean {
  if (kind === 'id') return DIGITS.test(text);
  if (kind === 'dateText') return isIsoText(text);
  return (
    (kind === 'text' || kind === 'sentence') &&
    WORDS.test(text) &&
    !WHITE_END.test(text.at(-1) ?? '')
  );
}

function needsGuard(cell: string, kind: ColumnKind): boolean {
  if (isOrdinary(cell, kind)) return false;
  // Text that only looks guarded needs a guard exactly when the text behind its apostrophes does.
  const text = cell.replace(/^'+/, '');
  if (cell !== cell.trim() && kind !== 'sentence') return true;
  if (text === '') return false;
  if (FORMULA.test(text) || (kind === 'id' && isRoundedId(text))) return true;
  const value = readBare(text, kind, PYTHON);
  // A number, boolean, date or id compares as its text does, but must not change its spelling:
  // 250.00 may be a diagnosis code.
  if (typeof value === 'number' || typeof value === 'boolean') return printPython(value) !== text;
  if ((objectIdOf(value) ?? dateOf(value)?.toISOString()) === text) return false;
  return value !== text;
}

export function readColumnCell(cell: string, kind: ColumnKind, conventions: Conventions): unknown {
  if (cell.startsWith(GUARD) && needsGuard(cell.slice(1), kind)) return cell.slice(1);
  return readBare(cell, kind, conventions);
}

/** The value of a cell in the column `field`, as Extended JSON data. An empty cell is null. */
export function readCell(cell: string, field = ''): unknown {
  return readColumnCell(cell, kindOf(field), PYTHON);
}

/**
 * A value as a cell of the column `field`, ready for CSV quoting. Write the header's names with no
 * field, and start the file with a byte-order mark so that Excel reads it as UTF-8.
 */
export function writeCell(value: unknown, field = ''): string {
  return writeColumnCell(value, kindOf(field));
}

/** `writeCell` for many values of one column. */
export function cellWriter(field: string): (value: unknown) => string {
  const kind = kindOf(field);
  return (value) => writeColumnCell(value, kind);
}

function writeColumnCell(value: unknown, kind: ColumnKind): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'string') return needsGuard(value, kind) ? GUARD + value : value;
  if (Array.isArray(value)) return printPython(value);
  const number = numberText(value);
  if (number !== undefined && Number.isFinite(Number(number))) {
    // `104.0` would come back as 104; only long integers and decimals need their own digits.
    return Object.hasOwn(value, '$numberDouble') ? String(Number(number)) : number;
  }
  // Excel would cut Python's spelling of a date down to its minutes and seconds.
  const plain = objectIdOf(value) ?? isoTextOf(value);
  if (plain !== undefined) return plain;
  return number === undefined ? printPython(value) : writeColumnCell(number, kind);
}

/** A quick test that `readCell` gives this very value back from its cell. False may mean either. */
export function isSureToReadBack(value: unknown, field: string): boolean {
  const kind = kindOf(field);
  if (typeof value === 'string') return isOrdinary(value, kind);
  if (kind === 'code') return value === -1;
  return (
    kind === 'any' &&
    (typeof value === 'boolean' || (Number.isSafeInteger(value) && !Object.is(value, -0)))
  );
}
