import type { StoredResult } from '@nlpql/evaluator';
import type { Json } from '@nlpql/evaluator/mongo';
import { BSON, Long, ObjectId } from 'mongodb';
import type { Document } from 'mongodb';
import { MARK } from '../mark.ts';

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

/** A value from the driver as Extended JSON, with plain numbers wherever those are exact. */
export function fromBson(value: unknown): unknown {
  if (typeof value === 'number')
    return Number.isFinite(value) ? value : { $numberDouble: String(value) };
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(fromBson);
  if (value instanceof ObjectId) return { $oid: value.toHexString() };
  if (Object.getPrototypeOf(value) === Object.prototype) return mapValues(value, fromBson);
  if (value instanceof Date && Number.isNaN(value.getTime())) return null;
  return BSON.EJSON.serialize(value, { relaxed: value instanceof Date });
}

/** A row from the driver as a result. It takes the mark off the row itself. */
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

/** An imported value as BSON. What only looks like Extended JSON is kept as the data it is. */
export function toBson(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(toBson);
  const keys = Object.keys(value);
  if (keys.length === 1 && overflowsLong(value)) return value.$numberLong;
  if (keys.length === 1 && WRAPPER.test(keys[0] ?? '')) {
    try {
      const revived: unknown = BSON.EJSON.deserialize(value, { relaxed: false });
      if (!(revived instanceof Date && Number.isNaN(revived.getTime()))) return revived;
    } catch {
      // Kept as an object, below.
    }
  }
  // The driver would take an object with this key for one of its own types.
  const entries = Object.entries(value).map(([key, inner]) => [key, toBson(inner)] as const);
  return keys.includes('_bsontype') ? new Map(entries) : Object.fromEntries(entries);
}
