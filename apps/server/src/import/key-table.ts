const SHARDS = 64;
/** Three words of hash and one of value. */
const SLOT = 4;
const FIRST_SLOTS = 16;

function mix(hash: number, code: number, prime: number): number {
  const product = Math.imul(hash ^ code, prime);
  return product ^ (product >>> 15);
}

/** A 32-bit hash, continued from `seed`. */
export function hashText(text: string, seed: number): number {
  let hash = seed;
  for (let at = 0; at < text.length; at++) hash = mix(hash, text.charCodeAt(at), 0x9e3779b1);
  return mix(hash, 0x10000, 0x85ebca6b);
}

function slotOf(table: Int32Array, a: number, b: number, c: number): number {
  const mask = table.length - SLOT;
  let at = (b * SLOT) & mask;
  while (table[at] !== 0 && (table[at] !== a || table[at + 1] !== b || table[at + 2] !== c)) {
    at = (at + SLOT) & mask;
  }
  return at;
}

function doubled(table: Int32Array): Int32Array {
  const larger = new Int32Array(table.length * 2);
  for (let from = 0; from < table.length; from += SLOT) {
    const a = table[from] ?? 0;
    if (a === 0) continue;
    const to = slotOf(larger, a, table[from + 1] ?? 0, table[from + 2] ?? 0);
    for (let word = 0; word < SLOT; word++) larger[to + word] = table[from + word] ?? 0;
  }
  return larger;
}

/**
 * Remembers texts by a 95-bit hash, outside the JavaScript heap: a `Set` of ten million ids takes
 * about a gigabyte. It grows a shard at a time, so it never holds up the event loop.
 */
export class KeyTable {
  size = 0;
  readonly #tables: Int32Array[] = [];
  readonly #sizes = new Int32Array(SHARDS);

  #last: string | undefined;

  /** For keys that are only counted, and that tend to come in runs. */
  count(key: string): void {
    if (key !== this.#last) this.add(key);
    this.#last = key;
  }

  /** Stores a new key with its 32-bit value. For a known key, gives the value it has. */
  add(key: string, value = 0): number | undefined {
    let a = 0x243f6a88;
    let b = 0x13198a2e;
    let c = 0x299f31d0;
    for (let at = 0; at < key.length; at++) {
      const code = key.charCodeAt(at);
      a = mix(a, code, 0x9e3779b1);
      b = mix(b, code, 0x85ebca6b);
      c = mix(c, code, 0xc2b2ae35);
    }
    // Zero marks an empty slot.
    a |= 1;
    const shard = (c >>> 8) % SHARDS;
    const table = (this.#tables[shard] ??= new Int32Array(FIRST_SLOTS * SLOT));
    const at = slotOf(table, a, b, c);
    if (table[at] !== 0) return table[at + 3];
    table[at] = a;
    table[at + 1] = b;
    table[at + 2] = c;
    table[at + 3] = value;
    this.size++;
    const filled = (this.#sizes[shard] = (this.#sizes[shard] ?? 0) + 1);
    if (filled * SLOT > table.length * 0.7) this.#tables[shard] = doubled(table);
    return undefined;
  }
}
