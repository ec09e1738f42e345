import type { Note } from '@nlpql/tasks';
import { Random } from '../random.ts';
import { chartOf } from './chart.ts';
import { noteOf, STYLES } from './layout.ts';
import { referenceNotes } from './reference-notes.ts';
import { timelineOf } from './timeline.ts';

export const NOTES_DEMO_JOB = {
  id: '12346',
  name: 'Demo notes (synthetic)',
  /** What `demoNotes()` gives; a test holds it to that. */
  count: 4753,
} as const;

const FIRST_SUBJECT = 20_001;
const FIRST_NOTE = 2_000_001;

/** Whole notes about invented patients, the same for the same seed. They show nothing about accuracy. */
export function* demoNotes({
  patients = 1200,
  seed = 1,
}: { readonly patients?: number; readonly seed?: number } = {}): Generator<Note> {
  if (patients > 0) yield* referenceNotes();
  const random = new Random(seed);
  let id = FIRST_NOTE;
  for (let index = 0; index < patients - 1; index++) {
    const chart = chartOf(random, String(FIRST_SUBJECT + index));
    for (const draft of timelineOf(chart)) {
      yield noteOf(draft, chart, String(id++), random.integer(0, STYLES.length - 1));
    }
  }
}
