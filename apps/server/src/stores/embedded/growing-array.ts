type Numbers = Uint16Array | Uint32Array | Float64Array;

/** A typed array that can be added to. */
export class GrowingArray<Items extends Numbers> {
  length = 0;
  private items: Items;
  private readonly Type: new (length: number) => Items;

  constructor(Type: new (length: number) => Items) {
    this.Type = Type;
    this.items = new Type(16);
  }

  push(value: number): void {
    if (this.length === this.items.length) this.grow(1);
    this.items[this.length++] = value;
  }

  append(values: ArrayLike<number>): void {
    if (this.length + values.length > this.items.length) this.grow(values.length);
    this.items.set(values, this.length);
    this.length += values.length;
  }

  at(index: number): number {
    return this.items[index] ?? 0;
  }

  /** The items, rearranged so that item `order[i]` comes `i`th. */
  finish(order?: Uint32Array): Items {
    const { items, length } = this;
    const result = new this.Type(length);
    if (order) for (let i = 0; i < length; i++) result[i] = items[order[i] ?? 0] ?? 0;
    else result.set(items.subarray(0, length));
    return result;
  }

  private grow(by: number): void {
    const larger = new this.Type(Math.max(this.items.length * 2, this.length + by));
    larger.set(this.items);
    this.items = larger;
  }
}
