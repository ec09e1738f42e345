import type { StoredResult } from '@nlpql/evaluator';
import type { Json } from '@nlpql/evaluator/mongo';
import { BSON, Long, ObjectId } from 'mongodb';
import type { Document } from 'mongodb';
import { MARK } from '../mark.ts';

/** A document, an array and a string each start with their size. */
export const SIZE_BYTES = 4;

function mapValues(object: object, change: (value: unknown) => unknown): Document {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
}

function revive(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(revive);
  if ('$oid' in value) return new ObjectId(String(value.$oid));
  return '$numberLong' in value
    ? Long.fromString(String(value.$numberLong))
    : mapValues(value, revive);
}

/** The evaluator's plain data as the driver takes it. Keys in a pipeline are never the user's. */
export function toCommand<Result extends Document = Document>(value: Json): Result {
  return revive(value) as Result;
}

/** Extended JSON writes a date of these years as text, and leaves out milliseconds that are zero. */
const LAST_PLAIN_TIME = Date.UTC(9999, 0);

/**
 * A value from the driver as Extended JSON, with plain numbers wherever those are exact. Lists and
 * objects are changed in place: copying them would take as long as reading them did.
 */
export function fromBson(value: unknown): unknown {
  if (typeof value === 'number')
    return Number.isFinite(value) ? value : { $numberDouble: String(value) };
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof ObjectId) return { $oid: value.toHexString() };
  if (value instanceof Date) {
    const time = value.getTime();
    if (time >= 0 && time < LAST_PLAIN_TIME)
      return { $date: value.toISOString().replace('.000Z', 'Z') };
    return Number.isNaN(time) ? null : BSON.EJSON.serialize(value, { relaxed: true });
  }
  if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype)
    return BSON.EJSON.serialize(value, { relaxed: false });
  const fields = value as Document;
  for (const key of Object.keys(fields)) {
    const inner: unknown = fields[key];
    if (typeof inner !== 'string') fields[key] = fromBson(inner);
  }
  return fields;
}

/** A row from the driver as a result, without the workbench's mark. */
export function fromRow(row: Document): StoredResult {
  delete row[MARK];
  return fromBson(row) as StoredResult;
}

const WRAPPER =
  /^\$(?:oid|date|number(?:Int|Long|Double|Decimal)|binary|uuid|timestamp|regularExpression)$/;

/** The driver would wrap such a number round, and so make another id of it. As text it reads the same. */
function overflowsLong(value: object): value is { $numberLong: string } {
  const text = '$numberLong' in value ? String(value.$numberLong) : '';
  return /^-?\d+$/.test(text) && BigInt.asIntN(64, BigInt(text)) !== BigInt(text);
}

export const OBJECT_ID = /^[0-9a-f]{24}$/;
export const UTC_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d{3})?Z$/;

/** What a wrapper such as `{ $oid }` stands for, or `undefined` if it is not a valid one. */
function unwrapped(wrapper: Document): unknown {
  if (overflowsLong(wrapper)) return wrapper.$numberLong;
  const { $oid, $date } = wrapper;
  if (typeof $oid === 'string' && OBJECT_ID.test($oid)) return ObjectId.createFromHexString($oid);
  try {
    const isPlainDate = typeof $date === 'string' && UTC_TIME.test($date);
    const value: unknown = isPlainDate
      ? new Date($date)
      : BSON.EJSON.deserialize(wrapper, { relaxed: false });
    return value instanceof Date && Number.isNaN(value.getTime()) ? undefined : value;
  } catch {
    return undefined;
  }
}

/**
 * An imported value as BSON. What only looks like Extended JSON is kept as the data it is. Only the
 * lists and objects that change are copied.
 */
export function toBson(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value))
    return value.some((item) => typeof item === 'object') ? value.map(toBson) : value;
  const given = value as Document;
  const keys = Object.keys(given);
  const revived = keys.length === 1 && WRAPPER.test(keys[0] ?? '') ? unwrapped(given) : undefined;
  if (revived !== undefined) return revived;
  let fields = given;
  for (const key of keys) {
    const inner = toBson(given[key]);
    if (Object.is(inner, given[key])) continue;
    if (fields === given) fields = { ...given };
    fields[key] = inner;
  }
  // The driver would take an object with this key for one of its own types.
  return Object.hasOwn(fields, '_bsontype') ? new Map(Object.entries(fields)) : fields;
}
