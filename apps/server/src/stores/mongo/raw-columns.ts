/**
 * Reads the arrays of a BSON document where they stand. Making a string of every id, as the driver
 * does, takes as long as MongoDB took to find them.
 */
import { BSON, type Document } from 'mongodb';
import { hashAscii } from '../../key-table.ts';
import type { ColumnValues } from '../store.ts';
import { fromBson, SIZE_BYTES } from './bson.ts';

const { double: DOUBLE, string: STRING, null: NULL, int: INT } = BSON.BSONType;

/** An array of ASCII texts, numbers and nulls. */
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
    for (let at = SIZE_BYTES; at < bytes.length - 1; length++) {
      const type = (types[length] = bytes[at++] ?? 0);
      while (bytes[at++]);
      starts[length] = at;
      if (type === STRING) {
        const end = at + SIZE_BYTES + bytes.readUInt32LE(at);
        for (at += SIZE_BYTES; at < end; at++) if ((bytes[at] ?? 0x80) >= 0x80) return undefined;
      } else if (type === DOUBLE) at += 8;
      else if (type === INT) at += 4;
      else if (type !== NULL) return undefined;
    }
    return new PlainArray(bytes, types.subarray(0, length), starts);
  }

  get length(): number {
    return this.#types.length;
  }

  at(row: number): unknown {
    const [bytes, start] = [this.#bytes, this.#starts[row] ?? 0];
    switch (this.#types[row] ?? NULL) {
      case STRING:
        return bytes.toString('latin1', start + SIZE_BYTES, this.#endOfText(start));
      case DOUBLE:
        return fromBson(bytes.readDoubleLE(start));
      case INT:
        return bytes.readInt32LE(start);
      default:
        return null;
    }
  }

  hashText(row: number, words: Int32Array, at: number): boolean {
    if (this.#types[row] !== STRING) return false;
    const start = this.#starts[row] ?? 0;
    const end = this.#endOfText(start);
    hashAscii(this.#bytes, start + SIZE_BYTES, end, words, at);
    // An empty text is no id.
    return end > start + SIZE_BYTES;
  }

  #endOfText(start: number): number {
    return start + SIZE_BYTES + this.#bytes.readUInt32LE(start) - 1;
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
