import type { FileConventions } from '../conventions.ts';
import type { Remarks } from '../remarks.ts';
import type { NoteColumns } from './layouts.ts';

/** What the reader of one file of notes works with. */
export interface NoteReading {
  readonly given: NoteColumns;
  readonly conventions: FileConventions;
  readonly remarks: Remarks;
  /** The names of the layouts met so far. */
  readonly layouts: Set<string>;
}
