/**
 * How stored values are read. Results are held as Extended JSON, so BSON types arrive as wrappers
 * such as `{ $oid }` and `{ $numberLong }`. `mongo/guards.ts` states the same rules for MongoDB.
 */

/** One stored result, as plain Extended JSON data. */
export type StoredResult = Readonly<Record<string, unknown>>;

/** Text that spells a decimal number. JavaScript and MongoDB read this pattern alike. */
export const DECIMAL_PATTERN = '^[+-]?(?:[0-9]+(?:\\.[0-9]*)?|\\.[0-9]+)(?:[eE][+-]?[0-9]+)?';
const DECIMAL = new RegExp(`${DECIMAL_PATTERN}$`);

/** Whole ids up to this size are exact in every numeric BSON type. */
export const LARGEST_NUMERIC_ID = 9e18;

/** A field of a result; never one inherited from `Object.prototype`. */
export function fieldOf(result: StoredResult, field: string): unknown {
  return Object.hasOwn(result, field) ? result[field] : undefined;
}

/** A list of one element counts as that element. */
export function single(value: unknown): unknown {
  return Array.isArray(value) && value.length === 1 ? value[0] : value;
}

function wrapped(value: unknown, key: string): string | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const inner = (value as StoredResult)[key];
  return typeof inner === 'string' ? inner : undefined;
}

function bsonNumber(value: unknown): number | undefined {
  if (typeof value === 'number') return value;
  const text =
    wrapped(value, '$numberDouble') ??
    wrapped(value, '$numberInt') ??
    wrapped(value, '$numberLong') ??
    wrapped(value, '$numberDecimal');
  return text === undefined ? undefined : Number(text);
}

/** The finite number that a field holds or spells, if any. */
export function numberOf(value: unknown): number | undefined {
  const item = single(value);
  const number = typeof item === 'string' && DECIMAL.test(item) ? Number(item) : bsonNumber(item);
  return Number.isFinite(number) ? number : undefined;
}

/** False for a field that is absent, null or empty text. */
export function isFilled(value: unknown): boolean {
  const item = single(value);
  return item !== undefined && item !== null && item !== '';
}

function scalarId(value: unknown): string | undefined {
  if (typeof value === 'string') return value === '' ? undefined : value;
  const text = wrapped(value, '$oid')?.toLowerCase() ?? wrapped(value, '$numberLong');
  if (text !== undefined) return text;
  const number = bsonNumber(value);
  if (number === undefined || !(Math.abs(number) <= LARGEST_NUMERIC_ID)) return undefined;
  if (Number.isInteger(number)) return BigInt(number).toString();
  return Math.abs(number) < 1e-6 ? undefined : String(Number(number.toPrecision(15)));
}

/** The one id that a field holds, as text. A list that repeats one id holds that id. */
export function idOf(value: unknown): string | undefined {
  if (!Array.isArray(value)) return scalarId(value);
  const first = scalarId(value[0]);
  return value.every((item) => scalarId(item) === first) ? first : undefined;
}

/** A UTF-16 unit's place in the order of code points, where surrogates come last. */
export const unitRank = (unit: number): number =>
  unit >= 0xe000 ? unit - 0x800 : unit >= 0xd800 ? unit + 0x2000 : unit;

/** Orders text by code point, as MongoDB does. */
export function compareText(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const left = a.charCodeAt(i);
    const right = b.charCodeAt(i);
    if (left !== right) return unitRank(left) - unitRank(right);
  }
  return a.length - b.length;
}

/** The field that each context groups by. */
export const CONTEXT_FIELDS = { patient: 'subject', document: 'report_id' } as const;

/** A result's `_id` as text. */
export function resultId(result: StoredResult): string {
  return idOf(result._id) ?? JSON.stringify(result._id ?? null);
}
