import { contentOf, delimitedRows, emptyFile, type Content } from '../content.ts';
import { FileConventions } from '../conventions.ts';
import { IMPORT_LIMITS } from '../limits.ts';
import { bytesOf, type OpenFile } from '../open-file.ts';
import { Remarks } from '../remarks.ts';
import { findDialect, guessDialect, looksLikeHeader, splitLine } from '../table/csv-dialect.ts';
import { xlsxRows } from '../table/xlsx.ts';
import { textOf } from '../text-stream.ts';
import type { DecimalMark, FileFormat, ReadOptions } from '../types.ts';
import { FOLDER_LAYOUT, isTextFile, noteOfFile, type NoteFile } from './folder.ts';
import type { FoundNote } from './found-note.ts';
import { notesOfJson } from './from-json.ts';
import { notesHeaderTest, notesOfTable } from './from-table.ts';
import type { NoteColumns } from './layouts.ts';
import { noteTooLong } from './note-intake.ts';
import type { NoteReading } from './reading.ts';

export interface NoteOptions extends ReadOptions {
  readonly columns?: NoteColumns;
}

export type NotesFormat = FileFormat | 'txt';

const linesOf = (text: string, count: number): string[] => text.split(/\r\n?|\n/, count);

function guessedNames(head: string): string[] {
  const dialect = guessDialect(head);
  const [line = ''] = linesOf(head.slice(dialect?.offset), 1);
  return dialect ? splitLine(line, dialect.delimiter) : [];
}

/** A `.txt` file may be a table. Prose does not start with names over a row of as many cells. */
function startsAsTable(head: string): boolean {
  const dialect = guessDialect(head);
  if (dialect?.line !== 1) return false;
  const [names = [], cells = []] = linesOf(head, 2).map((line) =>
    splitLine(line, dialect.delimiter),
  );
  const isProse = dialect.isPadded || names.some((name) => /[:.] |[:.]$/.test(name));
  return !isProse && (cells.length >= names.length || cells.at(-1)?.startsWith('"') === true);
}

async function sheetNames(file: OpenFile): Promise<readonly string[]> {
  for await (const [row] of xlsxRows(file, looksLikeHeader, new Remarks()))
    if (row) return row.cells;
  return [];
}

async function* wholeFile(
  named: NoteFile,
  text: AsyncIterable<string>,
): AsyncGenerator<FoundNote[]> {
  let whole = '';
  for await (const piece of text) {
    if ((whole += piece).length > IMPORT_LIMITS.noteLength) throw noteTooLong();
  }
  yield [noteOfFile(named, whole)];
}

export function isOneNote(named: NoteFile, content: Content, given: NoteColumns): boolean {
  if (!isTextFile(named) || content.format !== 'text' || given.report_text) return false;
  const dialect = findDialect(content.head, notesHeaderTest(given));
  // A line of a note may be the one word "Text".
  const isTable =
    dialect && (dialect.line === 1 || guessDialect(content.head.slice(dialect.offset))?.line === 1);
  return !isTable && !startsAsTable(content.head);
}

/** Tells the format from the content, and reads the notes of one file in batches. */
export async function notesOfFile(
  named: NoteFile,
  file: OpenFile,
  options: NoteOptions,
  { remarks, layouts }: Pick<NoteReading, 'remarks' | 'layouts'>,
): Promise<{ format: NotesFormat; batches: AsyncIterable<FoundNote[]> }> {
  const given = options.columns ?? {};
  const content =
    named.folder !== undefined && isTextFile(named) ? undefined : await contentOf(file, options);
  if (!content || isOneNote(named, content, given)) {
    layouts.add(FOLDER_LAYOUT);
    return {
      format: 'txt',
      batches: wholeFile(named, textOf(bytesOf(file), options.encoding, remarks)),
    };
  }
  const reading = (usualMark: DecimalMark | undefined): NoteReading => {
    return {
      given,
      remarks,
      layouts,
      conventions: new FileConventions(options, usualMark, remarks),
    };
  };
  const isHeader = notesHeaderTest(given);
  switch (content.format) {
    case 'json':
    case 'bson':
      return { format: content.format, batches: notesOfJson(content.records, reading('point')) };
    case 'xlsx': {
      const rows = (heard: Remarks): ReturnType<typeof xlsxRows> => xlsxRows(file, isHeader, heard);
      return {
        format: 'xlsx',
        batches: notesOfTable(rows, () => sheetNames(file), reading('point')),
      };
    }
    case 'text': {
      if (content.head.trim() === '') throw emptyFile();
      const dialect = findDialect(content.head, isHeader);
      const rows = dialect ? delimitedRows(content, dialect, remarks) : async function* () {};
      const names = async (): Promise<string[]> => guessedNames(content.head);
      const usualMark = dialect?.delimiter === ',' ? 'point' : undefined;
      return { format: 'csv', batches: notesOfTable(rows, names, reading(usualMark)) };
    }
  }
}
