const SHARDS = 64;
/** Three words of hash and one of value. */
export const KEY_WORDS = 4;
const FIRST_SLOTS = 16;
const SEED_A = 0x243f6a88;
const SEED_B = 0x13198a2e;
const SEED_C = 0x299f31d0;
const PRIME_A = 0x9e3779b1;
const PRIME_B = 0x85ebca6b;
const PRIME_C = 0xc2b2ae35;

function mix(hash: number, code: number, prime: number): number {
  const product = Math.imul(hash ^ code, prime);
  return product ^ (product >>> 15);
}

/** A 32-bit hash. */
export function hashText(text = ''): number {
  let hash = SEED_B;
  for (let at = 0; at < text.length; at++) hash = mix(hash, text.charCodeAt(at), PRIME_B);
  return hash;
}

/** The `hashText` of a key that is hashed at `from` in `words`. */
export const shortHash = (words: Int32Array, from: number): number => words[from + 1] ?? 0;

/** Writes a key's hash, and then its value, into `words` from `at` on. */
export function hashKey(key: string, value: number, words: Int32Array, at: number): void {
  let a = SEED_A;
  let b = SEED_B;
  let c = SEED_C;
  for (let unit = 0; unit < key.length; unit++) {
    const code = key.charCodeAt(unit);
    a = mix(a, code, PRIME_A);
    b = mix(b, code, PRIME_B);
    c = mix(c, code, PRIME_C);
  }
  // Zero marks an empty slot.
  words[at] = a | 1;
  words[at + 1] = b;
  words[at + 2] = c;
  words[at + 3] = value;
}

/** The same for a key that stands in some bytes, if it is ASCII, which it tells. Its value is left as it is. */
export function hashAscii(
  bytes: Uint8Array,
  start: number,
  end: number,
  words: Int32Array,
  at: number,
): boolean {
  let a = SEED_A;
  let b = SEED_B;
  let c = SEED_C;
  let bits = 0;
  for (let unit = start; unit < end; unit++) {
    const code = bytes[unit] ?? 0;
    bits |= code;
    a = mix(a, code, PRIME_A);
    b = mix(b, code, PRIME_B);
    c = mix(c, code, PRIME_C);
  }
  words[at] = a | 1;
  words[at + 1] = b;
  words[at + 2] = c;
  return bits < 0x80;
}

const shardOf = (words: Int32Array, from: number): number =>
  ((words[from + 2] ?? 0) >>> 8) % SHARDS;

/** Where the key at `from` in `words` is in the table, or would go. */
function slotOf(table: Int32Array, words: Int32Array, from: number): number {
  const a = words[from] ?? 0;
  const b = words[from + 1] ?? 0;
  const c = words[from + 2] ?? 0;
  const mask = table.length - KEY_WORDS;
  let at = (b * KEY_WORDS) & mask;
  while (table[at] !== 0 && (table[at] !== a || table[at + 1] !== b || table[at + 2] !== c)) {
    at = (at + KEY_WORDS) & mask;
  }
  return at;
}

function doubled(table: Int32Array): Int32Array {
  const larger = new Int32Array(table.length * 2);
  for (let from = 0; from < table.length; from += KEY_WORDS) {
    if (table[from] === 0) continue;
    const to = slotOf(larger, table, from);
    for (let word = 0; word < KEY_WORDS; word++) larger[to + word] = table[from + word] ?? 0;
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
  readonly #words = new Int32Array(KEY_WORDS);
  #last: string | undefined;

  get bytes(): number {
    return this.#tables.reduce((sum, table) => sum + table.byteLength, 0);
  }

  /** For keys that are only counted, and that tend to come in runs. */
  count(key: string | undefined): void {
    if (key !== undefined && key !== this.#last) this.add(key);
    this.#last = key;
  }

  /** Stores a new key with its 32-bit value. For a known key, gives the value it has. */
  add(key: string, value = 0): number | undefined {
    hashKey(key, value, this.#words, 0);
    return this.#store(this.#words, 0);
  }

  /** Stores different keys from `hashKey`, or none of them if one is known. */
  addIfAllNew(words: Int32Array): boolean {
    for (let from = 0; from < words.length; from += KEY_WORDS) {
      const table = this.#tables[shardOf(words, from)];
      if (table && table[slotOf(table, words, from)] !== 0) return false;
    }
    for (let from = 0; from < words.length; from += KEY_WORDS) this.#store(words, from);
    return true;
  }

  /** Stores the key that is hashed at `from` in `words`, unless it is known. */
  addHashed(words: Int32Array, from: number): void {
    this.#store(words, from);
  }

  /** Numbers keys from 0 as they are first met. This one is hashed at `from` in `words`. */
  numberOf(words: Int32Array, from: number): number {
    words[from + 3] = this.size;
    return this.#store(words, from) ?? this.size - 1;
  }

  #store(words: Int32Array, from: number): number | undefined {
    const shard = shardOf(words, from);
    const table = (this.#tables[shard] ??= new Int32Array(FIRST_SLOTS * KEY_WORDS));
    const at = slotOf(table, words, from);
    if (table[at] !== 0) return table[at + 3];
    for (let word = 0; word < KEY_WORDS; word++) table[at + word] = words[from + word] ?? 0;
    this.size++;
    const filled = (this.#sizes[shard] = (this.#sizes[shard] ?? 0) + 1);
    if (filled * KEY_WORDS > table.length * 0.7) this.#tables[shard] = doubled(table);
    return undefined;
  }
}
