import { kindOf, LETTER, SPACE } from '../text/characters.ts';
import { foldCharacter } from '../text/fold.ts';
import { firstWordsOf, needsFolding } from './first-words.ts';

const START = 0;
/** Inside a word that no pattern starts with. Only a character that is no letter leaves it. */
const IN_WORD = 1;

const UNUSED_LETTER = 0;
const UNUSED_OTHER = 1;
const WHITE_SPACE = 2;

/** States past this many table cells, the deepest and so the rarest, follow failure links. */
const TABLE_CELLS = 1 << 20;

/**
 * Aho-Corasick over folded text: one pass, however many patterns. The published packages know
 * neither word starts, runs of white space nor accents, and would need a folded copy of each note.
 */
export class Automaton {
  private readonly symbols = new Map<number, number>([[32, WHITE_SPACE]]);
  private readonly isLetter: boolean[] = [true, false, false];
  private readonly asciiSymbols = new Uint16Array(128);
  private readonly width: number;
  private readonly edges = new Map<number, number>();
  private readonly lastSymbol: number[] = [UNUSED_OTHER, UNUSED_LETTER];
  private readonly failure: number[] = [START, START];
  /** Steps already taken, and -1 for the others. */
  private readonly table: Int32Array;
  private readonly tableStates: number;
  private readonly firstWords: RegExp | undefined;
  /** For each state, the longest pattern that ends there, or -1. */
  private readonly longest: Int32Array;
  /** For each pattern, the next shorter one that ends where it does, or -1. */
  readonly shorter: Int32Array;

  /** The patterns are folded, distinct and not empty. */
  constructor(patterns: readonly string[]) {
    for (const pattern of patterns) this.addSymbols(pattern);
    for (let code = 0; code < 128; code++) {
      this.asciiSymbols[code] = this.symbolOf(foldCharacter(code).charCodeAt(0));
    }
    this.width = this.isLetter.length;
    const ends = this.addStates(patterns);

    const states = this.failure.length;
    this.longest = new Int32Array(states).fill(-1);
    this.shorter = new Int32Array(patterns.length);
    ends.forEach((state, pattern) => (this.longest[state] = pattern));
    for (let state = 2; state < states; state++) {
      const own = this.longest[state] ?? -1;
      const inherited = this.longest[this.failure[state] ?? START] ?? -1;
      if (own < 0) this.longest[state] = inherited;
      else this.shorter[own] = inherited;
    }

    this.tableStates = Math.min(states, Math.floor(TABLE_CELLS / this.width));
    this.table = new Int32Array(this.tableStates * this.width).fill(-1);
    this.firstWords = firstWordsOf(patterns);
  }

  /** Gives the longest pattern and the place after it, in turn, wherever one ends. */
  scan(text: string, from: number, to: number): number[] {
    const found: number[] = [];
    const { firstWords } = this;
    if (!firstWords || from > 0 || to < text.length || needsFolding(text)) {
      this.run(text, from, to, false, found);
      return found;
    }
    for (let at = 0; at < to;) {
      firstWords.lastIndex = this.run(text, at, to, true, found) - 1;
      at = (firstWords.exec(text)?.index ?? to) + 1;
    }
    return found;
  }

  /** Gives the place where it stopped: `to`, or with `briefly` where no match is under way. */
  private run(text: string, from: number, to: number, briefly: boolean, found: number[]): number {
    const { table, tableStates, width, asciiSymbols, longest } = this;
    let state = START;
    for (let at = from; at < to; at++) {
      const code = text.charCodeAt(at);
      if (code < 128 && state < tableStates) {
        const symbol = asciiSymbols[code] as number;
        const cell = state * width + symbol;
        const next = table[cell] as number;
        state = next >= 0 ? next : (table[cell] = this.step(state, symbol));
      } else {
        state = this.stepFolded(state, code);
      }
      const pattern = longest[state] as number;
      if (pattern >= 0) found.push(pattern, at + 1);
      else if (briefly && state <= IN_WORD) return at + 1;
    }
    return to;
  }

  private addSymbols(pattern: string): void {
    for (let at = 0; at < pattern.length; at++) {
      const code = pattern.charCodeAt(at);
      if (this.symbols.has(code)) continue;
      this.symbols.set(code, this.isLetter.length);
      this.isLetter.push(kindOf(code) === LETTER);
    }
  }

  /** Adds states a depth at a time, so that a state's failure link is to one that is complete. */
  private addStates(patterns: readonly string[]): number[] {
    const reached = patterns.map(() => START);
    let unfinished = patterns.map((_, index) => index);
    for (let depth = 0; unfinished.length > 0; depth++) {
      for (const index of unfinished) {
        const parent = reached[index] ?? START;
        const symbol = this.symbolOf(patterns[index]?.charCodeAt(depth) ?? 0);
        const edge = parent * this.width + symbol;
        if (!this.edges.has(edge)) {
          this.failure.push(
            parent === START ? this.rest(symbol) : this.step(this.failure[parent] ?? START, symbol),
          );
          this.edges.set(edge, this.lastSymbol.push(symbol) - 1);
        }
        reached[index] = this.edges.get(edge) ?? START;
      }
      unfinished = unfinished.filter((index) => (patterns[index]?.length ?? 0) > depth + 1);
    }
    return reached;
  }

  private symbolOf(code: number): number {
    const kind = kindOf(code);
    if (kind === SPACE) return WHITE_SPACE;
    return this.symbols.get(code) ?? (kind === LETTER ? UNUSED_LETTER : UNUSED_OTHER);
  }

  private rest(symbol: number): number {
    return this.isLetter[symbol] ? IN_WORD : START;
  }

  private step(from: number, symbol: number): number {
    if (symbol === WHITE_SPACE && this.lastSymbol[from] === WHITE_SPACE) return from;
    for (let state = from; ; state = this.failure[state] ?? START) {
      if (state === IN_WORD && this.isLetter[symbol]) return IN_WORD;
      const next = this.edges.get(state * this.width + symbol);
      if (next !== undefined) return next;
      if (state === START) return this.rest(symbol);
    }
  }

  private stepFolded(from: number, code: number): number {
    const form = foldCharacter(code);
    let state = from;
    for (let at = 0; at < form.length; at++) {
      state = this.step(state, this.symbolOf(form.charCodeAt(at)));
    }
    return state;
  }
}
