/** The letters of a word follow each other faster than this; a verdict waits so long to be sure. */
const ALONE_MS = 300;
/** A slow typist's letters are closer together than this. */
const WORD_MS = 1500;

/** Tells a key that was meant as a verdict from a letter of a word typed in the wrong place. */
export class TypingGuard {
  readonly #onTyping: (acted: number) => void;
  #waiting: ReturnType<typeof setTimeout> | undefined;
  #lastKey = -Infinity;
  #isTyping = false;
  /** How many keys have acted since the last pause. */
  #acted = 0;

  /** `onTyping` is told how many of the word's first letters had already been taken as verdicts. */
  constructor(onTyping: (acted: number) => void) {
    this.#onTyping = onTyping;
  }

  /** A key that changes a verdict. It acts if no other key comes just before or after. */
  guarded(time: number, act: () => void): void {
    if (this.#note(time, time - this.#lastKey < ALONE_MS)) return;
    this.#waiting = setTimeout(() => {
      this.#waiting = undefined;
      this.#acted++;
      act();
    }, ALONE_MS);
  }

  /** A shortcut that changes nothing. False if it is part of a word. */
  harmless(time: number): boolean {
    const isTyping = this.#note(time, false);
    if (!isTyping) this.#lastKey = -Infinity;
    return !isTyping;
  }

  /** A key that is no shortcut. */
  stray(time: number): void {
    this.#note(time, true);
  }

  #note(time: number, isSuspect: boolean): boolean {
    if (time - this.#lastKey > WORD_MS) [this.#isTyping, this.#acted] = [false, 0];
    this.#lastKey = time;
    this.#isTyping ||= isSuspect || this.#waiting !== undefined;
    clearTimeout(this.#waiting);
    this.#waiting = undefined;
    if (this.#isTyping) this.#onTyping(this.#acted);
    return this.#isTyping;
  }
}
