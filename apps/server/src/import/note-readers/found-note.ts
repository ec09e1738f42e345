import type { NoteField } from '@nlpql/api';
import { bareText, isMissing, QUOTED_NA, type Conventions } from '../cells/cell.ts';
import { readJsonValue } from '../cells/json-value.ts';
import type { Field, FileConventions } from '../conventions.ts';
import { idOf, noteDate, single } from '@nlpql/evaluator';
import { isoText, respellDate } from '../cells/dates.ts';
import type { Note } from './layouts.ts';

/** A note as its file has it. It may still lack its ids. */
export interface FoundNote extends Note {
  readonly line?: number;
}

/** The fields whose spelling may depend on the rest of the file. */
export const SPELLED_FIELDS = {
  subject: { field: 'subject', kind: 'id' },
  report_id: { field: 'report_id', kind: 'id' },
  report_date: { field: 'report_date', kind: 'dateText' },
} as const satisfies Partial<Record<NoteField, Field>>;

const QUIET = { dateOrder: () => 'mdy' as const, countsSeconds: () => false, note: () => {} };

export function readNoteId(
  value: unknown,
  field: 'subject' | 'report_id',
  file: FileConventions,
  conventions: Conventions = file,
): string {
  file.column = SPELLED_FIELDS[field];
  return idOf(readJsonValue(value, 'id', conventions)) ?? '';
}

/** ISO text, or `''`. */
export function readNoteDate(value: unknown, file: FileConventions): string {
  file.column = SPELLED_FIELDS.report_date;
  const read = single(readJsonValue(value, 'dateText', file));
  const date = noteDate(read);
  if (!date) return '';
  if (typeof read !== 'string') return isoText(new Date(date.time));
  return read.length === 20 && read[19] === 'Z' ? read : (respellDate(read, QUIET) ?? read);
}

/** A report type or a source. */
export function readLabel(value: unknown): string {
  const item = Array.isArray(value) ? value[0] : value;
  if (typeof item !== 'string') return idOf(item) ?? '';
  return isMissing(item.trim()) ? '' : bareText(item);
}

/** The text to the letter, since results point into it. Solr may hold it as a list of parts. */
export function readText(value: unknown): string {
  if (Array.isArray(value)) return value.map(readText).join('\n\n');
  if (typeof value === 'string') return value === QUOTED_NA ? 'NA' : isMissing(value) ? '' : value;
  return typeof value === 'number' ? String(value) : '';
}
