import type { Conventions } from '../cells/cell.ts';
import type { FileConventions, Spellings } from '../conventions.ts';
import {
  readLabel,
  readNoteDate,
  readNoteId,
  readText,
  SPELLED_FIELDS,
  type FoundNote,
} from './found-note.ts';
import type { NoteLayout } from './layouts.ts';

/** A row of a table, or a JSON object. */
export interface NoteRecord {
  readonly layout: NoteLayout;
  readonly line: number;
  readonly value: (column: string | undefined) => unknown;
  readonly conventions?: (column: string | undefined) => Conventions;
}

export function lookAtRecord({ layout, value }: NoteRecord, spellings: Spellings): void {
  for (const field of Object.values(SPELLED_FIELDS)) {
    for (const column of layout.columns[field.field]) spellings.look(value(column), field);
  }
}

export function noteOfRecord(record: NoteRecord, file: FileConventions): FoundNote {
  const { columns } = record.layout;
  const id = (field: 'subject' | 'report_id'): string => {
    const [column] = columns[field];
    return readNoteId(record.value(column), field, file, record.conventions?.(column));
  };
  return {
    line: record.line,
    subject: id('subject'),
    report_id: id('report_id'),
    report_date: columns.report_date.reduce(
      (date, column) => date || readNoteDate(record.value(column), file),
      '',
    ),
    report_type: readLabel(record.value(columns.report_type[0])),
    source: readLabel(record.value(columns.source[0])),
    report_text: readText(record.value(columns.report_text[0])),
  };
}
