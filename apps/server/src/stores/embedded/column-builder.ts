import type { CodedValues } from '../job-writer.ts';
import { GrowingArray } from './growing-array.ts';

/** Stores each distinct value of a field once. */
export class ColumnBuilder<Value = unknown> {
  private readonly codes = new GrowingArray(Uint32Array);
  readonly values: (Value | undefined)[] = [undefined];
  private readonly plain = new Map<unknown, number>();
  private readonly compound = new Map<unknown, number>();
  private lastCode = 0;

  add(value: Value | undefined): void {
    if (value === undefined) return this.codes.push(0);
    if (value === this.values[this.lastCode]) return this.codes.push(this.lastCode);
    // JSON reads 1e999 as Infinity, and would write that back as null.
    if (value === Infinity || value === -Infinity)
      return this.add({ $numberDouble: String(value) } as Value);
    const isCompound = typeof value === 'object' && value !== null;
    const known = isCompound ? this.compound : this.plain;
    const key = isCompound ? JSON.stringify(value) : value;
    let code = known.get(key);
    if (code === undefined) known.set(key, (code = this.values.push(value) - 1));
    this.codes.push((this.lastCode = code));
  }

  finish(order?: Uint32Array): CodedValues<Value> {
    return { codes: this.codes.finish(order), values: this.values };
  }
}
