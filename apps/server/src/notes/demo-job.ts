import { demoNotes, NOTES_DEMO_JOB } from '../demo/notes/index.ts';
import type { TemporaryJob } from './list-jobs.ts';
import type { NoteSet } from './note-set.ts';
import { temporaryNotes } from './storage/temporary-notes.ts';

export const NOTES_DEMO_ID = NOTES_DEMO_JOB.id;
/** Its results' `inserted_date`, fixed so that its exports are the same every day. */
const WRITTEN = new Date('2025-01-01T00:00:00Z');

/** The built-in job with notes. They are generated when they are first needed, and never stored. */
export function notesDemo(): TemporaryJob {
  let notes: Promise<NoteSet> | undefined;
  const generate = (): Promise<NoteSet> =>
    temporaryNotes([demoNotes()], WRITTEN).catch((error: unknown) => {
      notes = undefined;
      throw error;
    });
  return { ...NOTES_DEMO_JOB, notes: () => (notes ??= generate()) };
}
