import type { LeftOut } from './types.ts';

const LINES_SHOWN = 5;

type Tally = Map<string, { count: number; lines: number[] }>;

function count(tally: Tally, key: string, line: number): void {
  const entry = tally.get(key) ?? { count: 0, lines: [] };
  tally.set(key, entry);
  entry.count++;
  if (entry.lines.length < LINES_SHOWN) entry.lines.push(line);
}

/** Collects what an import left out or assumed, for its summary. */
export class Remarks {
  readonly #leftOut: Tally = new Map();
  readonly #counted: Tally = new Map();
  readonly #notes = new Set<string>();

  leaveOut(reason: string, line: number): void {
    count(this.#leftOut, reason, line);
  }

  /** With a line, the note says how often it applied and where first. */
  note(sentence: string, line?: number): void {
    if (line === undefined) this.#notes.add(sentence);
    else count(this.#counted, sentence, line);
  }

  get leftOut(): LeftOut[] {
    return [...this.#leftOut].map(([reason, entry]) => ({ reason, ...entry }));
  }

  get notes(): string[] {
    const counted = [...this.#counted].map(([sentence, { count: times, lines }]) => {
      const often = times === 1 ? '' : `${times.toLocaleString('en-US')} times, first on `;
      return `${sentence} (${often}line ${lines[0]}).`;
    });
    return [...this.#notes, ...counted];
  }
}
