import { compareText } from '@nlpql/evaluator';
import { NO_GROUP } from '@nlpql/evaluator/memory';
import { hashText } from '../../key-table.ts';
import { GrowingArray } from './growing-array.ts';

/** A slot holds an id's hash, and one more than its number. */
const SLOT_WORDS = 2;

/**
 * Numbers the patients, or the documents, as they are first seen. The ids stay off the heap: in a
 * `Map`, they and the collector that walks them take a third of an import's time.
 */
export class GroupNumbers {
  private slots = new Int32Array(16 * SLOT_WORDS);
  private readonly units = new GrowingArray(Uint16Array);
  private readonly ends = new GrowingArray(Uint32Array);
  private lastId: string | undefined;
  private lastNumber = NO_GROUP;

  of(id: string | undefined): number {
    if (id === undefined) return NO_GROUP;
    if (id !== this.lastId) {
      this.lastId = id;
      this.lastNumber = this.find(id);
    }
    return this.lastNumber;
  }

  /** The ids in order, and a function that turns their numbers into positions among them. */
  finish(): { ids: string[]; renumber: (numbers: Uint32Array) => Uint32Array } {
    const units = Buffer.from(this.units.finish().buffer);
    const ids = Array.from({ length: this.ends.length }, (_, number) =>
      units.toString('utf16le', 2 * this.startOf(number), 2 * this.startOf(number + 1)),
    );
    const order = ids.map((_, at) => at).sort((a, b) => compareText(ids[a] ?? '', ids[b] ?? ''));
    const positions = new Uint32Array(ids.length);
    order.forEach((number, position) => (positions[number] = position));
    const renumber = (numbers: Uint32Array): Uint32Array => {
      for (let i = 0; i < numbers.length; i++) numbers[i] = positions[numbers[i] ?? 0] ?? NO_GROUP;
      return numbers;
    };
    return { ids: order.map((number) => ids[number] ?? ''), renumber };
  }

  private find(id: string): number {
    const { slots, units, ends } = this;
    const hash = hashText(id);
    const mask = slots.length - SLOT_WORDS;
    let at = (hash * SLOT_WORDS) & mask;
    for (; slots[at + 1] !== 0; at = (at + SLOT_WORDS) & mask) {
      const number = (slots[at + 1] ?? 0) - 1;
      if (slots[at] === hash && this.isId(number, id)) return number;
    }
    for (let unit = 0; unit < id.length; unit++) units.push(id.charCodeAt(unit));
    ends.push(units.length);
    slots[at] = hash;
    slots[at + 1] = ends.length;
    if (ends.length * SLOT_WORDS > slots.length / 2) this.grow();
    return ends.length - 1;
  }

  private startOf(number: number): number {
    return number === 0 ? 0 : this.ends.at(number - 1);
  }

  private isId(number: number, id: string): boolean {
    const start = this.startOf(number);
    if (this.ends.at(number) - start !== id.length) return false;
    for (let unit = 0; unit < id.length; unit++)
      if (this.units.at(start + unit) !== id.charCodeAt(unit)) return false;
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
