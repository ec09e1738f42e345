import { setImmediate as yieldTurn } from 'node:timers/promises';
import { formatCount } from '@nlpql/evaluator';
import type { Note } from '@nlpql/tasks';
import { Failure } from '../../errors.ts';
import { NOTE_LIMITS } from '../limits.ts';

/** Enough work to be worth a message to a worker or a database, and little enough to cancel soon. */
export const BLOCK = { notes: 500, characters: 512 * 1024 } as const;

export type NoteBatches = AsyncIterable<Iterable<Note>> | Iterable<Iterable<Note>>;

export function tooManyNotes(): Failure {
  const message = `A job can hold at most ${formatCount(NOTE_LIMITS.notes)} notes. Cut them into several files and jobs.`;
  return new Failure('limit', message);
}

/** The notes in blocks of an even size. Other work gets a turn between them. */
export async function* inBlocks(
  batches: NoteBatches,
  signal?: AbortSignal,
): AsyncGenerator<Note[]> {
  let block: Note[] = [];
  let characters = 0;
  let count = 0;
  for await (const batch of batches) {
    for (const note of batch) {
      if (++count > NOTE_LIMITS.notes) throw tooManyNotes();
      characters += note.report_text.length + note.report_id.length + note.subject.length;
      characters += note.report_type.length + note.source.length;
      if (block.push(note) < BLOCK.notes && characters < BLOCK.characters) continue;
      yield block;
      [block, characters] = [[], 0];
      await yieldTurn();
      signal?.throwIfAborted();
    }
  }
  if (block.length > 0) yield block;
}
