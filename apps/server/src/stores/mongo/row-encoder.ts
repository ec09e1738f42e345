/**
 * Writes results as BSON, sooner and with less garbage than `toBson` and the driver, and with the
 * same bytes. A result that is large, or has a rare type, is left to those.
 */
import type { StoredResult } from '@nlpql/evaluator';
import { BSON } from 'mongodb';
import { OBJECT_ID, SIZE_BYTES, UTC_TIME } from './bson.ts';

const TYPES = BSON.BSONType;
const BLOCK_BYTES = 1024 * 1024;
const MOST_ROW_BYTES = 64 * 1024;
/** More than a field takes beside its name and its text. */
const FIELD_BYTES = 32;
/** Up to here a loop is quicker than a call of `Buffer.write`. */
const SHORT_TEXT = 32;
/** In place of a type: the row cannot be written here. */
const RARE = 0;

export class RowEncoder {
  #bytes = Buffer.alloc(0);
  #at = 0;
  #limit = 0;

  /** `undefined` if the row is left to the driver. */
  encode(row: StoredResult): Buffer | undefined {
    if (this.#at + MOST_ROW_BYTES + FIELD_BYTES > this.#bytes.length) {
      this.#bytes = Buffer.allocUnsafe(BLOCK_BYTES);
      this.#at = 0;
    }
    const start = this.#at;
    this.#limit = start + MOST_ROW_BYTES;
    if (this.#object(row) === TYPES.object) return this.#bytes.subarray(start, this.#at);
    this.#at = start;
    return undefined;
  }

  #object(object: StoredResult): number {
    if (Object.getPrototypeOf(object) !== Object.prototype) return RARE;
    const names = Object.keys(object);
    if (names.length === 1 && names[0]?.[0] === '$') return this.#wrapped(object);
    const start = this.#at;
    this.#at += SIZE_BYTES;
    for (const name of names) if (!this.#field(name, object[name])) return RARE;
    return this.#end(start, TYPES.object);
  }

  #array(items: readonly unknown[]): number {
    const start = this.#at;
    this.#at += SIZE_BYTES;
    for (let i = 0; i < items.length; i++) if (!this.#field(String(i), items[i])) return RARE;
    return this.#end(start, TYPES.array);
  }

  #end(start: number, type: number): number {
    if (this.#at >= this.#limit) return RARE;
    this.#bytes[this.#at++] = 0;
    this.#setInt(start, this.#at - start);
    return type;
  }

  #field(name: string, value: unknown): boolean {
    const start = this.#at++;
    if (!this.#text(name, true)) return false;
    return (this.#bytes[start] = this.#value(value)) !== RARE;
  }

  /** It gives the value's type. */
  #value(value: unknown): number {
    const start = this.#at;
    if (typeof value === 'string') {
      this.#at += SIZE_BYTES;
      if (!this.#text(value, false)) return RARE;
      this.#setInt(start, this.#at - start - SIZE_BYTES);
      return TYPES.string;
    }
    if (typeof value === 'number') {
      const isInt = Object.is(value, value | 0);
      if (isInt) this.#setInt(start, value);
      else this.#bytes.writeDoubleLE(value, start);
      this.#at += isInt ? 4 : 8;
      return isInt ? TYPES.int : TYPES.double;
    }
    if (typeof value === 'boolean') {
      this.#bytes[this.#at++] = Number(value);
      return TYPES.bool;
    }
    if (typeof value !== 'object') return RARE;
    if (value === null) return TYPES.null;
    return Array.isArray(value) ? this.#array(value) : this.#object(value as StoredResult);
  }

  #wrapped({ $oid, $date }: StoredResult): number {
    if (typeof $oid === 'string' && OBJECT_ID.test($oid)) {
      this.#at += this.#bytes.write($oid, this.#at, 'hex');
      return TYPES.objectId;
    }
    const time = typeof $date === 'string' && UTC_TIME.test($date) ? Date.parse($date) : NaN;
    if (Number.isNaN(time)) return RARE;
    this.#setInt(this.#at, time % 2 ** 32);
    this.#setInt(this.#at + 4, Math.floor(time / 2 ** 32));
    this.#at += 8;
    return TYPES.date;
  }

  /** UTF-8 and a zero, which a name therefore cannot hold. */
  #text(text: string, isName: boolean): boolean {
    const bytes = this.#bytes;
    const start = this.#at;
    if (start + 3 * text.length >= this.#limit) return false;
    let length = 0;
    if (text.length <= SHORT_TEXT) {
      for (; length < text.length; length++) {
        const code = text.charCodeAt(length);
        if (code === 0 || code >= 0x80) break;
        bytes[start + length] = code;
      }
    }
    if (length < text.length) {
      if (isName && text.includes('\0')) return false;
      length = bytes.write(text, start);
    }
    bytes[start + length] = 0;
    this.#at = start + length + 1;
    return true;
  }

  #setInt(at: number, value: number): void {
    const bytes = this.#bytes;
    bytes[at] = value;
    bytes[at + 1] = value >> 8;
    bytes[at + 2] = value >> 16;
    bytes[at + 3] = value >> 24;
  }
}
