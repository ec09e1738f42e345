import { hashAscii, hashKey, KEY_WORDS, shortHash } from '../../key-table.ts';
import type { PackedIds } from '../../stores/job-writer.ts';

function movedInto<Items extends Uint16Array | Uint32Array | Int32Array>(
  larger: Items,
  items: Items,
): Items {
  larger.set(items);
  return larger;
}

/** Collects an id from each line of a block. To make, send and free a string for each costs more than to scan the lines. */
export class IdPacker {
  #units = new Uint16Array(0);
  #ends = new Uint32Array(0);
  #keys = new Int32Array(0);
  #count = 0;
  #start = 0;
  #end = 0;

  get isLastEmpty(): boolean {
    return this.#end === this.#start;
  }

  /** The `hashText` of the last id. */
  get lastHash(): number {
    return shortHash(this.#keys, (this.#count - 1) * KEY_WORDS);
  }

  clear(): void {
    this.#count = this.#start = this.#end = 0;
  }

  add(id = ''): void {
    const units = this.#makeRoom(id.length);
    hashKey(id, 0, this.#keys, (this.#count - 1) * KEY_WORDS);
    for (let at = 0, to = this.#start; at < id.length; at++) units[to++] = id.charCodeAt(at);
  }

  addAscii(bytes: Uint8Array, start: number, end: number): void {
    const units = this.#makeRoom(end - start);
    hashAscii(bytes, start, end, this.#keys, (this.#count - 1) * KEY_WORDS);
    for (let at = start, to = this.#start; at < end; at++) units[to++] = bytes[at] ?? 0;
  }

  finish(): PackedIds {
    return {
      units: this.#units.slice(0, this.#end),
      ends: this.#ends.slice(0, this.#count),
      keys: this.#keys.slice(0, this.#count * KEY_WORDS),
    };
  }

  #makeRoom(length: number): Uint16Array {
    this.#start = this.#end;
    this.#end += length;
    if (++this.#count > this.#ends.length) {
      this.#ends = movedInto(new Uint32Array(2 * this.#count), this.#ends);
      this.#keys = movedInto(new Int32Array(2 * this.#count * KEY_WORDS), this.#keys);
    }
    if (this.#end > this.#units.length)
      this.#units = movedInto(new Uint16Array(2 * this.#end), this.#units);
    this.#ends[this.#count - 1] = this.#end;
    return this.#units;
  }
}
