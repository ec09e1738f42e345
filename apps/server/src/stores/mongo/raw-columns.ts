/**
 * Reads the arrays of a BSON document where they stand. Making a string of every id, as the driver
 * does, takes as long as MongoDB took to find them.
 */
import { isUtf8 } from 'node:buffer';
import { BSON, type Document } from 'mongodb';
import { hashAscii } from '../../key-table.ts';
import type { ColumnValues } from '../store.ts';
import { fromBson, SIZE_BYTES } from './bson.ts';

const { array: ARRAY, double: DOUBLE, string: STRING, null: NULL, int: INT } = BSON.BSONType;
/** Added to the type of a value that stands in a list of its own. */
const LISTED = 0x80;
/** Before a list's first value are its size, the value's type and the key `0`. */
const LIST_HEAD = SIZE_BYTES + 3;

const sizeAt = (bytes: Buffer, at: number): number =>
  (bytes[at] ?? 0) |
  ((bytes[at + 1] ?? 0) << 8) |
  ((bytes[at + 2] ?? 0) << 16) |
  ((bytes[at + 3] ?? 0) << 24);

function textOf(bytes: Buffer, start: number, end: number): string {
  const text = bytes.toString(undefined, start, end);
  // Two different ids would otherwise read the same.
  if (text.includes('\uFFFD') && !isUtf8(bytes.subarray(start, end)))
    throw new BSON.BSONError('A text is not UTF-8');
  return text;
}

/** An array of texts, numbers and nulls, some perhaps in a list of one as in ClarityNLP's derived rows. */
class PlainArray implements ColumnValues {
  readonly #bytes: Buffer;
  readonly #types: Uint8Array;
  readonly #starts: Uint32Array;

  private constructor(bytes: Buffer, types: Uint8Array, starts: Uint32Array) {
    this.#bytes = bytes;
    this.#types = types;
    this.#starts = starts;
  }

  /** Undefined if the array holds anything else. */
  static of(bytes: Buffer): PlainArray | undefined {
    // The shortest item is its type, one digit and the end of that key.
    const most = Math.floor(bytes.length / 3);
    const [types, starts] = [new Uint8Array(most), new Uint32Array(most)];
    let length = 0;
    let digits = 1;
    for (let at = SIZE_BYTES, longer = 10; at < bytes.length - 1; length++) {
      let type = bytes[at] ?? 0;
      // An item's key is its place.
      if (length === longer) [digits, longer] = [digits + 1, longer * 10];
      at += 1 + digits;
      if (bytes[at++] !== 0) return undefined;
      const listEnd = type === ARRAY ? at + sizeAt(bytes, at) : 0;
      if (listEnd) {
        type = bytes[at + SIZE_BYTES] ?? 0;
        at += LIST_HEAD;
        if (bytes[at - 1] !== 0) return undefined;
      }
      types[length] = listEnd ? type | LISTED : type;
      starts[length] = at;
      if (type === STRING) at += SIZE_BYTES + sizeAt(bytes, at);
      else if (type === DOUBLE) at += 8;
      else if (type === INT) at += 4;
      else if (type !== NULL) return undefined;
      if (listEnd && ++at !== listEnd) return undefined;
    }
    return new PlainArray(bytes, types.subarray(0, length), starts);
  }

  get length(): number {
    return this.#types.length;
  }

  at(row: number): unknown {
    const type = this.#types[row] ?? NULL;
    const value = this.#value(type & ~LISTED, this.#starts[row] ?? 0);
    return type & LISTED ? [value] : value;
  }

  hashText(row: number, words: Int32Array, at: number): boolean {
    if (((this.#types[row] ?? NULL) & ~LISTED) !== STRING) return false;
    const start = this.#starts[row] ?? 0;
    const end = this.#endOfText(start);
    // An empty text is no id.
    return end > start + SIZE_BYTES && hashAscii(this.#bytes, start + SIZE_BYTES, end, words, at);
  }

  #value(type: number, start: number): unknown {
    const bytes = this.#bytes;
    if (type === STRING) return textOf(bytes, start + SIZE_BYTES, this.#endOfText(start));
    if (type === DOUBLE) return fromBson(bytes.readDoubleLE(start));
    return type === INT ? bytes.readInt32LE(start) : null;
  }

  #endOfText(start: number): number {
    return start + SIZE_BYTES + sizeAt(this.#bytes, start) - 1;
  }
}

/** The `_id` and the other fields of a group, all of which are arrays. */
export interface RawGroup {
  readonly id: Document;
  readonly columns: Map<string, ColumnValues>;
}

export function readRawGroup(group: Uint8Array): RawGroup {
  const bytes = Buffer.from(group.buffer, group.byteOffset, group.length);
  let id: Document = {};
  const columns = new Map<string, ColumnValues>();
  for (let at = SIZE_BYTES; at < bytes.length - 1;) {
    const start = bytes.indexOf(0, at) + 1;
    const name = bytes.toString('utf8', at + 1, start - 1);
    const inner = bytes.subarray(start, (at = start + bytes.readUInt32LE(start)));
    if (name === '_id') id = BSON.deserialize(inner);
    else
      columns.set(
        name,
        PlainArray.of(inner) ?? Object.values(BSON.deserialize(inner)).map(fromBson),
      );
  }
  return { id, columns };
}
