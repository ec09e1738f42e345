const [QUOTE, COMMA, CR, LF] = [0x22, 0x2c, 0x0d, 0x0a];

/**
 * Adds empty cells to rows of CSV that were written before all the columns were known. `gaps` has
 * the number to add before each cell, and last the number to add at the row's end.
 */
export async function* widened(
  chunks: AsyncIterable<Uint8Array>,
  gaps: readonly number[],
): AsyncGenerator<Uint8Array> {
  if (gaps.every((gap) => gap === 0)) return yield* chunks;
  const widener = new Widener(gaps);
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length;) {
      const piece = widener.widen(chunk, at);
      at = piece.next;
      yield piece.bytes;
    }
  }
}

class Widener {
  readonly #gaps: readonly number[];
  readonly #widest: number;
  #cell = 0;
  #isQuoted = false;
  #isRowStart = true;

  constructor(gaps: readonly number[]) {
    this.#gaps = gaps;
    this.#widest = gaps.reduce((sum, gap) => sum + gap, 0);
  }

  /** As much of the chunk as fits a buffer that is a little larger than it. */
  widen(chunk: Uint8Array, from: number): { bytes: Uint8Array; next: number } {
    const gaps = this.#gaps;
    const room = chunk.length + (chunk.length >> 2);
    const out = Buffer.allocUnsafe(room + this.#widest + 1);
    let [cell, isQuoted, isRowStart] = [this.#cell, this.#isQuoted, this.#isRowStart];
    let size = 0;
    let at = from;
    for (; at < chunk.length && size < room; at++) {
      const byte = chunk[at] ?? 0;
      let commas = isRowStart ? (gaps[0] ?? 0) : 0;
      isRowStart = false;
      if (byte === QUOTE) isQuoted = !isQuoted;
      else if (byte <= COMMA && !isQuoted) {
        if (byte === COMMA || byte === CR) commas += gaps[++cell] ?? 0;
        else if (byte === LF) {
          cell = 0;
          isRowStart = true;
        }
      }
      while (commas-- > 0) out[size++] = COMMA;
      out[size++] = byte;
    }
    [this.#cell, this.#isQuoted, this.#isRowStart] = [cell, isQuoted, isRowStart];
    return { bytes: out.subarray(0, size), next: at };
  }
}
