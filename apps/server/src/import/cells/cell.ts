/**
 * The cells of ClarityNLP's CSV files, which hold what Python prints. Text that a spreadsheet would
 * run as a formula, or that would not read back as itself, is written behind an apostrophe.
 */
import type { DecimalMark } from '../types.ts';
import { kindOf, type ColumnKind } from './columns.ts';
import { isoText, readDate, type DateReading } from './dates.ts';
import { isRoundedId, readId } from './ids.ts';
import { plainCharacters, plainSpelling } from './numbers.ts';
import { parsePython } from './parse-python.ts';
import { dateOf, numberText, objectIdOf, printPython } from './print-python.ts';

/** Settles what a cell leaves open, and hears what was assumed. */
export interface Conventions extends DateReading {
  readonly decimalMark: (text: string) => DecimalMark;
}

const PYTHON: Conventions = { decimalMark: () => 'point', dateOrder: () => 'mdy', note: () => {} };
const GUARD = "'";
const FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
const ISO_TEXT = /^\d{4}-\d\d-\d\d(?:T\d\d:\d\d:\d\d(?:\.\d+)?Z)?$/;

function readAny(text: string, conventions: Conventions): unknown {
  if (/^(?:true|false)$/i.test(text)) return text.length === 4;
  const plain = plainSpelling(plainCharacters(text), conventions.decimalMark);
  if (plain === undefined) return text;
  const value = Number(plain);
  const isExact = /[.e]/i.test(plain) ? Number.isFinite(value) : Number.isSafeInteger(value);
  return isExact ? value : plain;
}

function readDateCell(text: string, kind: ColumnKind, conventions: Conventions): unknown {
  if (kind === 'dateText' && ISO_TEXT.test(text)) return text;
  const date = readDate(text, conventions);
  if (date) return kind === 'date' ? { $date: date.toISOString() } : isoText(date);
  conventions.note('A date could not be read, as when Excel has cut it to 44:22.1, and stays text');
  return text;
}

function readBare(cell: string, kind: ColumnKind, conventions: Conventions): unknown {
  const text = cell.trim();
  if (text === '') return null;
  const literal = parsePython(text);
  if (literal !== undefined) return literal;
  switch (kind) {
    case 'sentence':
      return cell;
    case 'text':
      return text;
    case 'objectId':
      if (/^(?:ObjectId\(["']?)?[0-9a-f]{24}(?:["']?\))?$/i.test(text)) {
        return { $oid: /[0-9a-f]{24}/i.exec(text)?.[0].toLowerCase() };
      }
      return text;
    case 'id': {
      const id = readId(text, conventions.decimalMark);
      if (id === null) conventions.note('An id such as #N/A or NULL was read as no id');
      else if (id !== text)
        conventions.note('An id written like 12.0 or 1,200 was read as its digits');
      return id;
    }
    case 'date':
    case 'dateText':
      return readDateCell(text, kind, conventions);
    case 'any':
      return readAny(text, conventions);
  }
}

function needsGuard(cell: string, kind: ColumnKind): boolean {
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
  if (value === null || value === undefined) return '';
  const number = numberText(value);
  if (number !== undefined && Number.isFinite(Number(number))) {
    // `104.0` would come back as 104; only long integers and decimals need their own digits.
    return Object.hasOwn(value, '$numberDouble') ? String(Number(number)) : number;
  }
  // Excel would cut Python's spelling of a date down to its minutes and seconds.
  const plain = objectIdOf(value) ?? dateOf(value)?.toISOString();
  if (plain !== undefined) return plain;
  const text = typeof value === 'string' ? value : number;
  if (text === undefined) return printPython(value);
  return needsGuard(text, kindOf(field)) ? GUARD + text : text;
}
