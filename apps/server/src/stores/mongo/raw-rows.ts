/**
 * Reads rows from their BSON straight into Extended JSON, in half the time that the driver and
 * `fromBson` take. A row with a rare type is left to those.
 */
import { BSON, type Document } from 'mongodb';
import { FieldOrder } from '../../field-order.ts';
import { MARK } from '../mark.ts';
import { fromBson, SIZE_BYTES } from './bson.ts';
import type { Connection } from './connection.ts';

const TYPES = BSON.BSONType;
const OBJECT_ID_BYTES = 12;
const SHORT_TEXT = 24;
const SLOTS = 4096;
const RARE = Symbol('rare');

export class RawRows {
  readonly #markDepth: number;
  readonly #validatesUtf8: boolean;
  /** Where the fields of an object start, by its depth. */
  readonly #starts: FieldOrder[] = [];
  /** ASCII texts met lately, by their hash. */
  readonly #texts = Array.from({ length: SLOTS }, () => '');
  #bytes: Buffer = Buffer.alloc(0);
  #at = 0;

  /** A row is a result (`markDepth` 0) or has one as its `result` (1). Its mark is left out. */
  constructor(markDepth: 0 | 1, validatesUtf8 = true) {
    this.#markDepth = markDepth;
    this.#validatesUtf8 = validatesUtf8;
  }

  read(bytes: Buffer): Document {
    this.#bytes = bytes;
    this.#at = 0;
    const quick = this.#object(0);
    if (quick !== RARE) return quick;
    const row = BSON.deserialize(bytes, { validation: { utf8: this.#validatesUtf8 } });
    delete (this.#markDepth === 0 ? row : row.result)[MARK];
    return fromBson(row) as Document;
  }

  #object(depth: number): Document | typeof RARE {
    const bytes = this.#bytes;
    const values: unknown[] = [];
    let order = (this.#starts[depth] ??= new FieldOrder());
    this.#at += SIZE_BYTES;
    for (let type = bytes[this.#at++]; type; type = bytes[this.#at++]) {
      const start = this.#at;
      while (bytes[this.#at++]);
      const name = this.#text(start, this.#at - 1);
      // A name with `$` may be part of a `DBRef`.
      if (name === RARE || name[0] === '$') return RARE;
      const value = this.#value(type, depth);
      if (value === RARE) return RARE;
      if (depth === this.#markDepth && name === MARK) continue;
      order = order.followedBy(name);
      values.push(value);
    }
    return order.objectOf(values);
  }

  #array(depth: number): unknown[] | typeof RARE {
    const bytes = this.#bytes;
    const items: unknown[] = [];
    this.#at += SIZE_BYTES;
    for (let type = bytes[this.#at++]; type; type = bytes[this.#at++]) {
      while (bytes[this.#at++]);
      const item = this.#value(type, depth);
      if (item === RARE) return RARE;
      items.push(item);
    }
    return items;
  }

  /** Names and short values repeat, and to compare one is quicker than to make a string of it. */
  #text(start: number, end: number): string | typeof RARE {
    const bytes = this.#bytes;
    const length = end - start;
    let slot = length;
    if (length <= SHORT_TEXT) {
      for (let at = start; at < end; at++) slot = (slot * 31 + (bytes[at] ?? 0)) & (SLOTS - 1);
      const known = this.#texts[slot] ?? '';
      let same = 0;
      while (same < known.length && known.charCodeAt(same) === bytes[start + same]) same++;
      if (same === length && known.length === length) return known;
    }
    const text = bytes.toString(undefined, start, end);
    // It may stand for bytes that are not UTF-8.
    if (text.includes('\uFFFD')) return RARE;
    if (length <= SHORT_TEXT && text.length === length) this.#texts[slot] = text;
    return text;
  }

  #value(type: number, depth: number): unknown {
    const [bytes, start] = [this.#bytes, this.#at];
    switch (type) {
      case TYPES.string:
        this.#at += SIZE_BYTES + bytes.readInt32LE(start);
        return this.#text(start + SIZE_BYTES, this.#at - 1);
      case TYPES.int:
        this.#at += 4;
        return bytes.readInt32LE(start);
      case TYPES.double:
        this.#at += 8;
        return fromBson(bytes.readDoubleLE(start));
      case TYPES.long:
      case TYPES.date: {
        this.#at += 8;
        const whole = Number(bytes.readBigInt64LE(start));
        if (!Number.isSafeInteger(whole)) return RARE;
        return type === TYPES.date ? fromBson(new Date(whole)) : whole;
      }
      case TYPES.bool:
        return bytes[this.#at++] === 1;
      case TYPES.null:
        return null;
      case TYPES.objectId:
        return { $oid: bytes.toString('hex', start, (this.#at += OBJECT_ID_BYTES)) };
      case TYPES.object:
        return this.#object(depth + 1);
      case TYPES.array:
        return this.#array(depth + 1);
      default:
        return RARE;
    }
  }
}

/** The `parse` option for a query of results. */
export function resultParser(
  connection: Connection,
  markDepth: 0 | 1,
): (bytes: Buffer) => Document {
  const rows = new RawRows(markDepth, connection.results.bsonOptions.enableUtf8Validation);
  return (bytes) => rows.read(bytes);
}
