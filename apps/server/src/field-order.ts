/** Orders kept from one start. Objects whose keys are data would otherwise fill the memory with them. */
const MOST_ORDERS = 20_000;

/**
 * The names of an object's fields so far. An object that gets dozens of fields one by one becomes a
 * hash table, several times as large and as slow as a copy of one that has those fields already.
 */
export class FieldOrder {
  /** The last of the fields. */
  readonly #name: string;
  /** The order that followed this one last time, and most likely will again. */
  #likelyNext: FieldOrder | undefined;
  readonly #before: FieldOrder | undefined;
  readonly #made: { count: number };
  #next: Map<string, FieldOrder> | undefined;
  #blank: { readonly names: string[]; readonly object: Record<string, unknown> } | undefined;

  /** Without arguments, the order of no fields. */
  constructor(before?: FieldOrder, name = '') {
    this.#name = name;
    this.#before = before;
    this.#made = before ? before.#made : { count: 0 };
  }

  followedBy(name: string): FieldOrder {
    const likely = this.#likelyNext;
    if (likely && likely.#name === name) return likely;
    const known = this.#next?.get(name);
    if (known) return (this.#likelyNext = known);
    const next = new FieldOrder(this, name);
    if (++this.#made.count > MOST_ORDERS) return next;
    (this.#next ??= new Map()).set(name, next);
    return (this.#likelyNext = next);
  }

  /** An object with these fields, and a value for each. */
  objectOf(values: readonly unknown[]): Record<string, unknown> {
    if (!this.#blank) {
      const names = this.#names();
      this.#blank = { names, object: Object.fromEntries(names.map((name) => [name, null])) };
    }
    const { names, object: blank } = this.#blank;
    const object = { ...blank };
    for (let i = 0; i < names.length; i++) object[names[i] ?? ''] = values[i];
    return object;
  }

  #names(): string[] {
    const names = this.#before ? [this.#name] : [];
    for (let order = this.#before; order && order.#before; order = order.#before)
      names.push(order.#name);
    return names.reverse();
  }
}
