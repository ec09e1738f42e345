/** Ids and dates in JSON, and in a cell's list, follow the rules of a table's cells. */
import { bareText, isMissing, readDateText, type Conventions } from './cell.ts';
import type { ColumnKind } from './columns.ts';
import { respellCount } from './dates.ts';
import { isRoundedId, readId } from './ids.ts';

const READABLE_DATE =
  /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d)?)?$/;
const DIGITS = /^\d*$/;
/** Smaller numbers are Excel's days, or a date such as 20190216. */
const LEAST_COUNT = 86_400_000;

function readDate(value: string | number, kind: ColumnKind, conventions: Conventions): unknown {
  if (
    typeof value === 'number' &&
    Math.abs(value) >= LEAST_COUNT &&
    !/^2[0-2]\d{12}$/.test(`${value}`)
  ) {
    const iso = respellCount(value, conventions);
    return iso === undefined ? value : readDateText(iso, kind, conventions);
  }
  if (typeof value === 'string' && READABLE_DATE.test(value)) return value;
  const text = bareText(String(value));
  if (text === '') return value;
  if (isMissing(text) || text === 'NaT') return null;
  const date = readDateText(text, kind, conventions);
  return date === text && typeof value === 'number' ? value : date;
}

function refuse(): never {
  throw new RangeError('The value is open to doubt');
}

const NO_CONVENTIONS: Conventions = {
  decimalMark: refuse,
  dateOrder: refuse,
  countsSeconds: refuse,
  idsAreDigits: refuse,
  wholeId: (text) => (isRoundedId(text) ? refuse() : text),
  note: refuse,
};

/** True if the value is read as itself whatever the rest of its file is like, and draws no note. */
export function isPlainValue(value: unknown, kind: ColumnKind): boolean {
  try {
    return readJsonValue(value, kind, NO_CONVENTIONS) === value;
  } catch {
    return false;
  }
}

/** The value itself, unless it is an id or a date that needs another spelling. */
export function readJsonValue(value: unknown, kind: ColumnKind, conventions: Conventions): unknown {
  if (Array.isArray(value)) {
    const items = value.map((item) => readJsonValue(item, kind, conventions));
    return items.every((item, index) => item === value[index]) ? value : items;
  }
  if (typeof value !== 'string' && typeof value !== 'number') return value;
  if (kind === 'date' || kind === 'dateText') return readDate(value, kind, conventions);
  if (kind !== 'id' || typeof value === 'number' || DIGITS.test(value)) return value;
  const text = conventions.wholeId(bareText(value));
  return text === '' ? null : readId(text, conventions);
}
