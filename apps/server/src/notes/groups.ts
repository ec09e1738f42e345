import { setImmediate as yieldTurn } from 'node:timers/promises';
import { compareText } from '@nlpql/evaluator';
import type { Context } from '@nlpql/evaluator';
import { NO_GROUP } from '@nlpql/evaluator/memory';
import type { JobReader } from '../stores/store.ts';
import type { NoteSet } from './note-set.ts';

/** The patients, or the documents, of a job's notes and of its stored results. */
export interface Groups {
  /** Sorted as text. */
  readonly ids: readonly string[];
  readonly positions: ReadonlyMap<string, number>;
  /** For each note, the position of its group. */
  readonly ofNote: Uint32Array;
}

export async function groupsOf(
  context: Context,
  notes: NoteSet,
  stored: JobReader | undefined,
  signal: AbortSignal,
): Promise<Groups> {
  const cohort = await stored?.cohort(context, { where: { all: [] } }, signal);
  const positions = new Map<string, number>();
  for (const id of (await cohort?.ids({ offset: 0, limit: cohort.total }, signal)) ?? [])
    positions.set(id, 0);
  const field = context === 'patient' ? 0 : 1;
  for (const header of notes.headers) positions.set(header[field], 0);
  positions.delete('');
  await yieldTurn(undefined, { signal });
  const ids = [...positions.keys()].sort(compareText);
  await yieldTurn(undefined, { signal });
  ids.forEach((id, position) => positions.set(id, position));
  const ofNote = Uint32Array.from(
    notes.headers,
    (header) => positions.get(header[field]) ?? NO_GROUP,
  );
  return { ids, positions, ofNote };
}

/** How many different groups there are among these positions. */
export function countGroups(groups: Uint32Array, total: number): number {
  const seen = new Uint8Array(total);
  let count = 0;
  for (const group of groups) {
    if (seen[group] !== 0) continue;
    seen[group] = 1;
    count++;
  }
  return count;
}
