/**
 * Checks a line of JSON and finds some of its values, in a third of the time that parsing takes. It
 * accepts nothing that `JSON.parse` would refuse or `isSound` would doubt, and not all the rest.
 */
import { TextTable } from './text-table.ts';

export const REFUSED = -1;
const UNWANTED = -2;

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const OPEN_BRACE = 0x7b;
const OPEN_BRACKET = 0x5b;
/** From an opening brace or bracket to its closing one. */
const TO_CLOSER = 2;
const COLON = 0x3a;
const COMMA = 0x2c;
const SPACE = 0x20;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
/** A double holds every whole number of this many digits. */
const MOST_DIGITS = 15;
const MOST_LEVELS = 16;
const ESCAPE = /^(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/;

export const isDigit = (byte = 0): boolean => byte >= ZERO && byte <= ZERO + 9;

export function hasTextAt(bytes: Uint8Array, at: number, text: string): boolean {
  for (let i = 0; i < text.length; i++) if (bytes[at + i] !== text.charCodeAt(i)) return false;
  return true;
}

const outlineOf = (first = 0, length = 0): number => (first << 5) | (length & 31);

/** Each of these gives the offset past what starts at `at`, or `REFUSED`. */
export class LineScanner {
  /** Where the value of each wanted key stands in the last line. An absent one starts at 0. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly #places: TextTable<number>;
  /** Marks the first letter and length of each key that matters, which rules out most others. */
  readonly #outlines = new Uint8Array(outlineOf(256));
  #bytes: Buffer = Buffer.alloc(0);
  #view: DataView = new DataView(this.#bytes.buffer);

  /** The keys are ASCII. A line that has a `refused` key is refused. */
  constructor(wanted: readonly string[], refused: readonly string[]) {
    this.starts = new Int32Array(wanted.length);
    this.ends = new Int32Array(wanted.length);
    for (const key of [...wanted, ...refused, '__proto__'])
      this.#outlines[outlineOf(key.charCodeAt(0), key.length)] = 1;
    this.#places = new TextTable((bytes, quote, end) => {
      const key = bytes.toString('utf8', quote + 1, end);
      if (key === '__proto__' || refused.includes(key)) return REFUSED;
      return wanted.includes(key) ? wanted.indexOf(key) : UNWANTED;
    });
  }

  get bytes(): Buffer {
    return this.#bytes;
  }

  get view(): DataView {
    return this.#view;
  }

  /** The bytes are UTF-8. */
  turnTo(bytes: Buffer): void {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** An object. */
  record(at: number): number {
    for (let place = 0; place < this.starts.length; place++) this.starts[place] = 0;
    return this.#bytes[at] === OPEN_BRACE ? this.#items(at, 0) : REFUSED;
  }

  /** An object or a list. */
  #items(start: number, level: number): number {
    const bytes = this.#bytes;
    const opener = bytes[start] ?? 0;
    let at = start + 1;
    if (bytes[at] === opener + TO_CLOSER) return at + 1;
    if (level === MOST_LEVELS) return REFUSED;
    for (;;) {
      at = opener === OPEN_BRACE ? this.#member(at, level) : this.#value(at, level);
      if (at === REFUSED) return REFUSED;
      const next = bytes[at++];
      if (next !== COMMA) return next === opener + TO_CLOSER ? at : REFUSED;
      if (bytes[at] === SPACE) at++;
    }
  }

  #member(at: number, level: number): number {
    const bytes = this.#bytes;
    if (bytes[at] !== QUOTE) return REFUSED;
    // A key with an escape could spell one that matters.
    const keyEnd = this.#plainText(at + 1);
    if (bytes[keyEnd] !== QUOTE || bytes[keyEnd + 1] !== COLON) return REFUSED;
    const start = keyEnd + (bytes[keyEnd + 2] === SPACE ? 3 : 2);
    const end = this.#value(start, level);
    if (this.#outlines[outlineOf(bytes[at + 1], keyEnd - at - 1)] === 0) return end;
    const place = this.#places.meaningOf(bytes, this.#view, at, keyEnd);
    if (place === REFUSED) return REFUSED;
    if (level === 0 && place !== UNWANTED) {
      this.starts[place] = start;
      this.ends[place] = end;
    }
    return end;
  }

  #value(at: number, level: number): number {
    const first = this.#bytes[at] ?? 0;
    if (first === QUOTE) return this.#string(at);
    if (first === MINUS || isDigit(first)) return this.#number(at);
    if (first === OPEN_BRACE || first === OPEN_BRACKET) return this.#items(at, level + 1);
    const word = first === 0x6e ? 'null' : first === 0x74 ? 'true' : 'false';
    return hasTextAt(this.#bytes, at, word) ? at + word.length : REFUSED;
  }

  #string(start: number): number {
    const bytes = this.#bytes;
    for (let at = start + 1; ; at += 2) {
      at = this.#plainText(at);
      if (bytes[at] === QUOTE) return at + 1;
      if (bytes[at] !== BACKSLASH || !ESCAPE.test(bytes.toString('latin1', at + 1, at + 6)))
        return REFUSED;
    }
  }

  /** Up to the first quote, backslash or control character. It tests four bytes at a time. */
  #plainText(start: number): number {
    const view = this.#view;
    const bytes = this.#bytes;
    let at = start;
    for (const last = bytes.length - 4; at <= last; at += 4) {
      const word = view.getInt32(at, true);
      // Subtracting sets a byte's top bit where it was lower than what is subtracted.
      const low =
        ((word ^ 0x22222222) - 0x01010101) |
        ((word ^ 0x5c5c5c5c) - 0x01010101) |
        (word - 0x20202020);
      const found = low & ~word & 0x80808080;
      if (found !== 0) return at + ((31 - Math.clz32(found & -found)) >> 3);
    }
    while ((bytes[at] ?? 0) >= SPACE && bytes[at] !== QUOTE && bytes[at] !== BACKSLASH) at++;
    return at;
  }

  /** With no exponent, or a negative one, so that it cannot be too large. */
  #number(start: number): number {
    const bytes = this.#bytes;
    const whole = bytes[start] === MINUS ? start + 1 : start;
    let at = bytes[whole] === ZERO ? whole + 1 : this.#digits(whole);
    if (at - whole > MOST_DIGITS) return REFUSED;
    if (bytes[at] === POINT) at = this.#digits(at + 1);
    return at !== REFUSED && hasTextAt(bytes, at, 'e-') ? this.#digits(at + 2) : at;
  }

  #digits(start: number): number {
    let at = start;
    while (isDigit(this.#bytes[at])) at++;
    return at > start ? at : REFUSED;
  }
}
