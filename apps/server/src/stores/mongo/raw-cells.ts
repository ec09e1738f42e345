/**
 * Reads a few fields of many rows where they stand in a reply. To make an object of every row, and a
 * string of every id, takes the driver three times as long as MongoDB took to find them.
 */
import { isUtf8 } from 'node:buffer';
import { BSON, type Document } from 'mongodb';
import { hashAscii } from '../../key-table.ts';
import { fromBson, SIZE_BYTES } from './bson.ts';

const { array: ARRAY, double: DOUBLE, string: STRING, null: NULL, int: INT } = BSON.BSONType;
/** In place of a type. */
const [ABSENT, PARSED] = [0, 0x7f];
/** Added to the type of a value that stands in a list of its own, as in ClarityNLP's derived rows. */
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

function haveSame(a: Buffer, aStart: number, b: Buffer, bStart: number, length: number): boolean {
  for (let at = 0; at < length; at++) if (a[aStart + at] !== b[bStart + at]) return false;
  return true;
}

/** Where each document of a BSON array starts. */
function rowStarts(bytes: Buffer): number[] {
  const starts: number[] = [];
  for (let at = SIZE_BYTES; at < bytes.length - 1; at += sizeAt(bytes, at)) {
    while (bytes[at++]);
    starts.push(at);
  }
  return starts;
}

/** The type and place of each field of each row. A _cell_ is `row * width + field`. */
export class RawCells {
  readonly rows: number;
  readonly width: number;
  readonly #bytes: Buffer;
  readonly #fields: readonly string[];
  /** As they are stored, with the zero that ends them. */
  readonly #names: readonly Buffer[];
  readonly #types: Uint8Array;
  readonly #starts: Uint32Array;
  /** The rows that hold anything but texts, numbers and nulls, and lists of one of those. */
  readonly #parsed: Document[] = [];

  constructor(bytes: Buffer, fields: readonly string[]) {
    const starts = rowStarts(bytes);
    this.rows = starts.length;
    this.width = fields.length;
    this.#bytes = bytes;
    this.#fields = fields;
    this.#names = fields.map((field) => Buffer.from(`${field}\0`));
    this.#types = new Uint8Array(this.rows * this.width);
    this.#starts = new Uint32Array(this.rows * this.width);
    for (let row = 0; row < starts.length; row++) {
      const [start, first] = [starts[row] ?? 0, row * this.width];
      if (!this.#scan(start, first)) this.#parse(start, first);
    }
  }

  valueAt(cell: number): unknown {
    const type = this.#types[cell] ?? ABSENT;
    const start = this.#starts[cell] ?? 0;
    if (type === PARSED) {
      const [row = {}, field = ''] = [this.#parsed[start], this.#fields[cell % this.width]];
      return Object.hasOwn(row, field) ? (fromBson(row[field]) ?? null) : null;
    }
    const value = this.#plainValue(type & ~LISTED, start);
    return type & LISTED ? [value] : value;
  }

  /** In bytes. It is 0 for all but a text, or a list of one text. */
  textLength(cell: number): number {
    const isText = ((this.#types[cell] ?? ABSENT) & ~LISTED) === STRING;
    return isText ? sizeAt(this.#bytes, this.#starts[cell] ?? 0) - 1 : 0;
  }

  hashText(cell: number, words: Int32Array, at: number): boolean {
    const [start, length] = [(this.#starts[cell] ?? 0) + SIZE_BYTES, this.textLength(cell)];
    // An empty text is no id.
    return length > 0 && hashAscii(this.#bytes, start, start + length, words, at);
  }

  /** Equal texts have the same, and most others do not. */
  outlineOf(cell: number): number {
    const length = this.textLength(cell);
    return 31 * length + (this.#bytes[(this.#starts[cell] ?? 0) + SIZE_BYTES + length - 1] ?? 0);
  }

  haveSameText(a: number, b: number): boolean {
    const [bytes, starts, length] = [this.#bytes, this.#starts, this.textLength(a)];
    return (
      length > 0 &&
      length === this.textLength(b) &&
      haveSame(bytes, starts[a] ?? 0, bytes, starts[b] ?? 0, SIZE_BYTES + length)
    );
  }

  #plainValue(type: number, start: number): unknown {
    const bytes = this.#bytes;
    if (type === STRING)
      return textOf(bytes, start + SIZE_BYTES, start + SIZE_BYTES + sizeAt(bytes, start) - 1);
    if (type === DOUBLE) return fromBson(bytes.readDoubleLE(start));
    return type === INT ? sizeAt(bytes, start) : null;
  }

  #fieldAt(at: number): number {
    const names = this.#names;
    for (let field = 0; field < names.length; field++) {
      const name = names[field];
      if (name && haveSame(name, 0, this.#bytes, at, name.length)) return field;
    }
    return -1;
  }

  /** False if the row has to be parsed. */
  #scan(start: number, first: number): boolean {
    const bytes = this.#bytes;
    for (let at = start + SIZE_BYTES, type; (type = bytes[at++]);) {
      const field = this.#fieldAt(at);
      if (field < 0) return false;
      at += this.#names[field]?.length ?? 0;
      const listEnd = type === ARRAY ? at + sizeAt(bytes, at) : 0;
      if (listEnd) {
        type = bytes[at + SIZE_BYTES] ?? 0;
        at += LIST_HEAD;
        if (bytes[at - 1] !== 0) return false;
      }
      this.#types[first + field] = listEnd ? type | LISTED : type;
      this.#starts[first + field] = at;
      if (type === STRING) at += SIZE_BYTES + sizeAt(bytes, at);
      else if (type === DOUBLE) at += 8;
      else if (type === INT) at += 4;
      else if (type !== NULL) return false;
      if (listEnd && ++at !== listEnd) return false;
    }
    return true;
  }

  #parse(start: number, first: number): void {
    const row = BSON.deserialize(this.#bytes.subarray(start, start + sizeAt(this.#bytes, start)));
    this.#types.fill(PARSED, first, first + this.width);
    this.#starts.fill(this.#parsed.push(row) - 1, first, first + this.width);
  }
}
