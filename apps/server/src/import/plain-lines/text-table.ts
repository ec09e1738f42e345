const SLOTS = 1 << 12;
/** Its length, and then its bytes. */
const SLOT_WORDS = 16;
const LONGEST = 4 * (SLOT_WORDS - 1);

/**
 * Remembers a meaning for each short run of bytes that it met lately. It reads the bytes where they
 * stand, four at a time, since making a string of them costs more than the rest.
 */
export class TextTable<Meaning> {
  readonly #words = new Int32Array(SLOTS * SLOT_WORDS);
  readonly #meanings = Array.from<Meaning | undefined>({ length: SLOTS });
  readonly #interpret: (bytes: Buffer, start: number, end: number) => Meaning;

  constructor(interpret: (bytes: Buffer, start: number, end: number) => Meaning) {
    this.#interpret = interpret;
  }

  /** `view` is of `bytes`. */
  meaningOf(bytes: Buffer, view: DataView, start: number, end: number): Meaning {
    const length = end - start;
    if (length > LONGEST || end < 4) return this.#interpret(bytes, start, end);
    // The last word overlaps the one before it. Of a shorter run, it keeps only the run's bytes.
    const last = view.getInt32(end - 4, true) & (length < 4 ? ~(-1 >>> (8 * length)) : -1);
    let hash = Math.imul(last, 0x9e3779b1);
    for (let at = start; at < end - 4; at += 4)
      hash = Math.imul(hash ^ (hash >>> 15) ^ view.getInt32(at, true), 0x9e3779b1);
    const slot = hash >>> 20;
    const words = this.#words;
    let word = slot * SLOT_WORDS;
    let differs = (words[word] ?? 0) ^ length;
    words[word++] = length;
    differs |= (words[word] ?? 0) ^ last;
    words[word++] = last;
    for (let at = start; at < end - 4; at += 4) {
      const next = view.getInt32(at, true);
      differs |= (words[word] ?? 0) ^ next;
      words[word++] = next;
    }
    const known = differs === 0 ? this.#meanings[slot] : undefined;
    return known ?? (this.#meanings[slot] = this.#interpret(bytes, start, end));
  }
}
