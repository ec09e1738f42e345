import { dirname } from 'node:path';
import { Failure } from '../../errors.ts';
import { aboutFile } from '../needs-option.ts';
import { inputFile, openFile, sizeOf } from '../open-file.ts';
import { Remarks, whyNothing } from '../remarks.ts';
import type { Input, ReadingRemarks } from '../types.ts';
import { noteFiles, type NoteFile } from './folder.ts';
import { notesOfFile, type NoteOptions, type NotesFormat } from './from-file.ts';
import type { Note } from './layouts.ts';
import { NoteIntake } from './note-intake.ts';

/** Small files are gathered into batches of about this many characters. */
const BATCH_LENGTH = 100_000;

export interface NotesSummary extends ReadingRemarks {
  /** That of the first file. */
  readonly format: NotesFormat;
  /** Such as `OMOP NOTE`. */
  readonly layout: string;
}

export interface NotesReader {
  /** In the order of the files. No batch is empty, and no two notes have one `report_id`. */
  readonly batches: AsyncGenerator<Note[]>;
  /** `totalBytes` is 0 for a pipe. */
  progress(): { bytes: number; totalBytes: number; notes: number };
  /** Complete after the last batch. */
  summary(): NotesSummary;
}

/** Refuses to merge `17/admission.txt` and `18/admission.txt` into a patient named "admission". */
function namedByFile(file: NoteFile, seen: Map<string, string>, remarks: Remarks): void {
  if (file.name.includes('/')) return;
  remarks.note('A .txt file that is in no subfolder is a patient of its own, named as the file.');
  const folder = file.folder ?? dirname(file.path);
  if ((seen.get(file.name) ?? folder) === folder) return void seen.set(file.name, folder);
  throw new Failure(
    'invalid-input',
    'Two folders have a file of this name, and both would be one patient. Give the folder that holds them both, so that each subfolder is a patient.',
  );
}

/**
 * Streams the notes of files, folders and standard input. What is wrong with a file is a `Failure`
 * that names it; a cancelled reading rejects with the signal's reason.
 */
export function readNotes(inputs: readonly Input[], options: NoteOptions = {}): NotesReader {
  const remarks = new Remarks();
  const layouts = new Set<string>();
  const intake = new NoteIntake(remarks);
  const progress = { bytes: 0, totalBytes: 0 };
  const textFiles = new Map<string, string>();
  let format: NotesFormat | undefined;

  async function* notesOf(named: NoteFile): AsyncGenerator<Note[]> {
    const file = await openFile(named.path, options.signal);
    const before = progress.bytes;
    try {
      const reading = await notesOfFile(named, file, options, { remarks, layouts });
      if (reading.format === 'txt') namedByFile(named, textFiles, remarks);
      format ??= reading.format;
      intake.startFile(file.isPipe ? undefined : named.name);
      for await (const batch of reading.batches) {
        progress.bytes = before + file.position;
        yield batch.flatMap((found) => intake.admit(found) ?? []);
      }
      progress.bytes = before + Math.max(file.size, file.position);
    } finally {
      await file.close();
    }
  }

  async function* batches(): AsyncGenerator<Note[]> {
    const files = await noteFiles(inputs, remarks);
    for (const file of files) progress.totalBytes += await sizeOf(file);
    let waiting: Note[] = [];
    let length = 0;
    for (const file of files) {
      options.signal?.throwIfAborted();
      if (files.length > 1) remarks.file = file.name;
      try {
        for await (const notes of notesOf(file)) {
          waiting = waiting.concat(notes);
          for (const note of notes) length += note.report_text.length;
          if (length < BATCH_LENGTH) continue;
          yield waiting;
          [waiting, length] = [[], 0];
        }
      } catch (error) {
        throw aboutFile(file.name, error);
      }
    }
    if (waiting.length > 0) yield waiting;
    if (intake.count > 0) return;
    const message = `No note was found.${whyNothing(Remarks.sum([remarks]).leftOut)}`;
    const names = inputs.slice(0, 3).map((input) => inputFile(input).name);
    throw aboutFile(names.join(', '), new Failure('invalid-input', message));
  }

  return {
    batches: batches(),
    progress: () => ({ ...progress, notes: intake.count }),
    summary: () => ({
      format: format ?? 'txt',
      layout: [...layouts].join(', '),
      ...Remarks.sum([remarks]),
    }),
  };
}
