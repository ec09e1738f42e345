import type { CodedValues } from '../job-writer.ts';
import { GrowingArray } from './growing-array.ts';

/** Numbers the distinct values of a field. An absent one is 0. */
export class ValueCodes<Value = unknown> {
  readonly values: (Value | undefined)[] = [undefined];
  private readonly plain = new Map<unknown, number>();
  private readonly compound = new Map<unknown, number>();
  private lastCode = 0;
  /** All 0 between calls of `narrow`. */
  private narrowed = new Uint32Array(0);

  of(value: Value | undefined): number {
    if (value === undefined) return 0;
    if (value === this.values[this.lastCode]) return this.lastCode;
    // JSON reads 1e999 as Infinity, and would write that back as null.
    if (value === Infinity || value === -Infinity)
      return this.of({ $numberDouble: String(value) } as Value);
    const isCompound = typeof value === 'object' && value !== null;
    const known = isCompound ? this.compound : this.plain;
    const key = isCompound ? JSON.stringify(value) : value;
    let code = known.get(key);
    if (code === undefined) known.set(key, (code = this.values.push(value) - 1));
    return (this.lastCode = code);
  }

  /** A column of only the values that these codes stand for. It renumbers them in place. */
  narrow(codes: Uint32Array): CodedValues<Value> {
    if (this.narrowed.length < this.values.length)
      this.narrowed = new Uint32Array(this.values.length);
    const { narrowed } = this;
    const used = [0];
    for (let at = 0; at < codes.length; at++) {
      const code = codes[at] ?? 0;
      if (code !== 0) codes[at] = narrowed[code] ||= used.push(code) - 1;
    }
    for (const code of used) narrowed[code] = 0;
    return { codes, values: used.map((code) => this.values[code]) };
  }
}

/** Stores each distinct value of a field once. */
export class ColumnBuilder<Value = unknown> {
  private readonly codes = new GrowingArray(Uint32Array);
  private readonly distinct = new ValueCodes<Value>();
  readonly values = this.distinct.values;

  add(value: Value | undefined): void {
    this.codes.push(this.distinct.of(value));
  }

  finish(order?: Uint32Array): CodedValues<Value> {
    return { codes: this.codes.finish(order), values: this.values };
  }
}
