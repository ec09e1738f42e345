import { GrowingArray } from './growing-array.ts';
import { textOfUnits } from './group-numbers.ts';

/** Collects ids as UTF-8, whose byte order is the order of text, and keeps them off the heap. */
export class IdOrder {
  private bytes = Buffer.allocUnsafe(256);
  private used = 0;
  private readonly ends = new GrowingArray(Uint32Array);

  add(id: string): void {
    this.makeRoom(id.length * 3);
    this.used += this.bytes.write(id, this.used);
    this.ends.push(this.used);
  }

  addUnits(units: Uint16Array, start: number, end: number): void {
    this.makeRoom(end - start);
    const { bytes } = this;
    let { used } = this;
    let bits = 0;
    for (let at = start; at < end; at++) bits |= bytes[used++] = units[at] ?? 0;
    if (bits < 0x80) this.ends.push((this.used = used));
    else this.add(textOfUnits(units.subarray(start, end)));
  }

  private makeRoom(more: number): void {
    const needed = this.used + more;
    if (needed > this.bytes.length) this.bytes = Buffer.concat([this.bytes], needed * 2);
  }

  /** The positions of the ids from lowest to highest, unless they came in that order. */
  order(): Uint32Array | undefined {
    const { bytes } = this;
    const ends = this.ends.finish();
    const compare = (a: number, b: number): number => {
      let left = a > 0 ? (ends[a - 1] ?? 0) : 0;
      let right = b > 0 ? (ends[b - 1] ?? 0) : 0;
      const leftEnd = ends[a] ?? 0;
      const rightEnd = ends[b] ?? 0;
      for (; left < leftEnd && right < rightEnd; left++, right++) {
        const difference = (bytes[left] ?? 0) - (bytes[right] ?? 0);
        if (difference !== 0) return difference;
      }
      return leftEnd - left - (rightEnd - right);
    };
    if (ends.every((_, at) => at === 0 || compare(at - 1, at) <= 0)) return undefined;
    // An array's sort, unlike a typed array's, is quick on ids that are nearly in order.
    return Uint32Array.from([...ends.keys()].sort(compare));
  }
}
