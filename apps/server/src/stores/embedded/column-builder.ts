import type { FieldColumn } from '@nlpql/evaluator/memory';
import { GrowingArray } from './growing-array.ts';

/** Stores each distinct value of a field once. */
export class ColumnBuilder {
  private readonly codes = new GrowingArray(Uint32Array);
  readonly values: unknown[] = [undefined];
  private readonly plain = new Map<unknown, number>();
  private readonly compound = new Map<unknown, number>();

  add(value: unknown): void {
    if (value === undefined) return this.codes.push(0);
    // JSON reads 1e999 as Infinity, and would write that back as null.
    if (value === Infinity || value === -Infinity)
      return this.add({ $numberDouble: String(value) });
    const isCompound = typeof value === 'object' && value !== null;
    const known = isCompound ? this.compound : this.plain;
    const key = isCompound ? JSON.stringify(value) : value;
    let code = known.get(key);
    if (code === undefined) known.set(key, (code = this.values.push(value) - 1));
    this.codes.push(code);
  }

  finish(order?: Uint32Array): FieldColumn {
    return { codes: this.codes.finish(order), values: this.values };
  }
}
