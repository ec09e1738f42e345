export { cellWriter, isSureToReadBack, readCell, writeCell } from './cells/cell.ts';
export { importResults } from './import-results.ts';
export { jobIdFromName } from './job-id.ts';
export { IMPORT_LIMITS } from './limits.ts';
export { FLAGS } from './needs-option.ts';
export { NOTE_FIELDS } from '@nlpql/api';
export { readNotes } from './note-readers/read-notes.ts';
export { previewImport } from './preview/preview.ts';
export { placesOf } from './remarks.ts';
export { DATE_ORDERS, DECIMAL_MARKS } from './types.ts';
export type { NoteOptions } from './note-readers/from-file.ts';
export type { NoteColumns } from './note-readers/layouts.ts';
export type { NotesReader, NotesSummary } from './note-readers/read-notes.ts';
export type {
  ImportOptions,
  ImportProgress,
  ImportSummary,
  Input,
  InputFile,
  ReadingRemarks,
} from './types.ts';
