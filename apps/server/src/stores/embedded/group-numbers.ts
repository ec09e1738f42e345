import { NO_GROUP } from '@nlpql/evaluator/memory';
import { hashText, KEY_WORDS, shortHash } from '../../key-table.ts';
import { hasId, type PackedIds, startOfId } from '../job-writer.ts';
import { GrowingArray } from './growing-array.ts';
import { textOrder } from './text-order.ts';

/** A slot holds an id's hash, and one more than its number. */
const SLOT_WORDS = 2;

export function textOfUnits(units: Uint16Array): string {
  let bits = 0;
  for (let at = 0; at < units.length; at++) bits |= units[at] ?? 0;
  // A string of one byte a letter is quicker to write, as are its slices.
  return bits < 0x100
    ? Buffer.from(new Uint8Array(units).buffer).toString('latin1')
    : Buffer.from(units.buffer, units.byteOffset, units.byteLength).toString('utf16le');
}

/**
 * Numbers the patients, or the documents, as they are first seen. The ids stay off the heap: in a
 * `Map`, they and the collector that walks them take a third of an import's time.
 */
export class GroupNumbers {
  private slots = new Int32Array(16 * SLOT_WORDS);
  private readonly units = new GrowingArray(Uint16Array);
  private readonly ends = new GrowingArray(Uint32Array);
  private scratch = new Uint16Array(64);
  private lastId: string | undefined;
  private lastNumber = NO_GROUP;

  of(id: string | undefined): number {
    if (id === undefined) return NO_GROUP;
    if (id !== this.lastId) {
      this.lastId = id;
      if (id.length > this.scratch.length) this.scratch = new Uint16Array(id.length);
      for (let at = 0; at < id.length; at++) this.scratch[at] = id.charCodeAt(at);
      this.lastNumber = this.find(hashText(id), this.scratch, 0, id.length);
    }
    return this.lastNumber;
  }

  ofEach(ids: PackedIds): Uint32Array {
    const { units, ends, keys } = ids;
    const numbers = new Uint32Array(ends.length);
    for (let i = 0; i < numbers.length; i++) {
      numbers[i] = hasId(ids, i)
        ? this.find(shortHash(keys, i * KEY_WORDS), units, startOfId(ids, i), ends[i] ?? 0)
        : NO_GROUP;
    }
    return numbers;
  }

  /** The ids in order, and a function that turns their numbers into positions among them. */
  finish(): { ids: string[]; renumber: (numbers: Uint32Array) => Uint32Array } {
    const units = this.units.finish();
    const order = textOrder(units, this.ends.finish());
    const positions = new Uint32Array(order.length);
    order.forEach((number, position) => (positions[number] = position));
    const renumber = (numbers: Uint32Array): Uint32Array => {
      for (let i = 0; i < numbers.length; i++) numbers[i] = positions[numbers[i] ?? 0] ?? NO_GROUP;
      return numbers;
    };
    const text = textOfUnits(units);
    const ids: string[] = [];
    for (const number of order)
      ids.push(text.slice(this.startOf(number), this.startOf(number + 1)));
    return { ids, renumber };
  }

  private find(hash: number, id: Uint16Array, start: number, end: number): number {
    const { slots, units, ends } = this;
    const mask = slots.length - SLOT_WORDS;
    let at = (hash * SLOT_WORDS) & mask;
    for (; slots[at + 1] !== 0; at = (at + SLOT_WORDS) & mask) {
      const number = (slots[at + 1] ?? 0) - 1;
      if (slots[at] === hash && this.isId(number, id, start, end)) return number;
    }
    for (let unit = start; unit < end; unit++) units.push(id[unit] ?? 0);
    ends.push(units.length);
    slots[at] = hash;
    slots[at + 1] = ends.length;
    if (ends.length * SLOT_WORDS > slots.length / 2) this.grow();
    return ends.length - 1;
  }

  private startOf(number: number): number {
    return number === 0 ? 0 : this.ends.at(number - 1);
  }

  private isId(number: number, id: Uint16Array, start: number, end: number): boolean {
    const offset = this.startOf(number) - start;
    if (this.ends.at(number) - offset !== end) return false;
    for (let unit = start; unit < end; unit++)
      if (this.units.at(offset + unit) !== id[unit]) return false;
    return true;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(old.length * 2));
    const mask = slots.length - SLOT_WORDS;
    for (let from = 0; from < old.length; from += SLOT_WORDS) {
      if (old[from + 1] === 0) continue;
      let at = ((old[from] ?? 0) * SLOT_WORDS) & mask;
      while (slots[at + 1] !== 0) at = (at + SLOT_WORDS) & mask;
      slots[at] = old[from] ?? 0;
      slots[at + 1] = old[from + 1] ?? 0;
    }
  }
}
