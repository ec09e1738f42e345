import { setImmediate as yieldTurn } from 'node:timers/promises';
import { noteFilter, readsText } from '@nlpql/tasks';
import type { DocumentSet } from '@nlpql/tasks';
import { SharedCache } from '../../shared-cache.ts';
import { digestOf } from '../digest.ts';
import { countMarks, marked } from '../note-set.ts';
import type { NoteSet } from '../note-set.ts';
import type { NoteChoice } from './recipe.ts';
import type { Coverage } from './task-output.ts';
import type { TaskPool } from './task-pool.ts';

const CACHE_BYTES = 64 * 1024 ** 2;

/** A mark for each note that a task statement reads, and for each that it would without `limit`. */
export interface Selection {
  readonly marks: Uint8Array;
  readonly unlimited: Uint8Array;
}

export function unionOf(all: readonly Uint8Array[]): Uint8Array {
  return all.reduce((union, marks) => union.map((mark, at) => mark | (marks[at] ?? 0)));
}

export function coverageOf(selections: readonly Selection[]): Coverage {
  const notes = countMarks(unionOf(selections.map(({ marks }) => marks)));
  const all = countMarks(unionOf(selections.map(({ unlimited }) => unlimited)));
  const isCut = selections.some(({ marks, unlimited }) => marks !== unlimited);
  return { notes, cutFrom: isCut ? all : undefined };
}

/** Applies document sets, cohorts and `limit` to stored notes, and remembers the outcome. */
export class Selections {
  private readonly pool: TaskPool;
  private readonly known = new SharedCache(CACHE_BYTES);

  constructor(pool: TaskPool) {
    this.pool = pool;
  }

  async of(notes: NoteSet, choice: NoteChoice, signal?: AbortSignal): Promise<Selection> {
    const { documentSets, cohorts, limit = Infinity } = choice;
    const taken = await this.known.get(
      digestOf([notes.fingerprint, documentSets]),
      (shared) => this.takenBy(notes, documentSets, shared),
      { signal, sizeOf: ({ length }) => 1000 + length },
    );
    const unlimited = cohorts.reduce(
      (marks, { has }) => marks.map((mark, at) => (mark && has(notes.header(at)) ? 1 : 0)),
      taken,
    );
    if (limit >= notes.count) return { marks: unlimited, unlimited };
    let room = limit;
    for (const position of marked(unlimited))
      if (room-- === 0) return { marks: unlimited.slice().fill(0, position), unlimited };
    return { marks: unlimited, unlimited };
  }

  private async takenBy(
    notes: NoteSet,
    sets: readonly DocumentSet[],
    signal: AbortSignal,
  ): Promise<Uint8Array> {
    const marks = new Uint8Array(notes.count);
    if (sets.length === 0) return marks.fill(1);
    if (readsText(sets)) {
      const blocks = this.pool.inOrder(notes.blocksOf(marks.keys()), async (block) => {
        const lines = await notes.lines(block, signal);
        marks.set(await this.pool.run('select', { sets, lines }, signal), block[0]);
      });
      for await (const _ of blocks) signal.throwIfAborted();
      return marks;
    }
    const takes = noteFilter(sets);
    for (const [
      at,
      [subject, report_id, report_date, report_type, source],
    ] of notes.headers.entries()) {
      const note = { subject, report_id, report_date, report_type, source, report_text: '' };
      if (takes(note)) marks[at] = 1;
      if (at % 20_000 === 0) await yieldTurn(undefined, { signal });
    }
    return marks;
  }
}
