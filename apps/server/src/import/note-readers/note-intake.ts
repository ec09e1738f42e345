import { crc32 } from 'node:zlib';
import { formatCount } from '@nlpql/evaluator';
import { Failure } from '../../errors.ts';
import { KeyTable } from '../../key-table.ts';
import { IMPORT_LIMITS } from '../limits.ts';
import type { Remarks } from '../remarks.ts';
import type { FoundNote } from './found-note.ts';
import type { Note } from './layouts.ts';

const LONGEST_LABEL = 500;

export function noteTooLong(line?: number): Failure {
  const which = line === undefined ? 'The note' : `Line ${line}: a note`;
  const limit = formatCount(IMPORT_LIMITS.noteLength);
  return new Failure('limit', `${which} is longer than the limit of ${limit} characters.`);
}

function checkSizes(note: FoundNote): void {
  if (note.report_text.length > IMPORT_LIMITS.noteLength) throw noteTooLong(note.line);
  for (const field of ['subject', 'report_id', 'report_type', 'source'] as const) {
    if (note[field].length <= LONGEST_LABEL) continue;
    throw new Failure(
      'limit',
      `Line ${note.line ?? 1}: the ${field} is longer than the limit of ${LONGEST_LABEL} characters.`,
    );
  }
}

/** Gives each note a `report_id` of its own and a patient, and leaves out what is no note. */
export class NoteIntake {
  count = 0;
  readonly #ids = new KeyTable();
  readonly #remarks: Remarks;
  #fileName: string | undefined;
  #place = 0;

  constructor(remarks: Remarks) {
    this.#remarks = remarks;
  }

  /** A pipe has no name. It is told from others by its first note. */
  startFile(name: string | undefined): void {
    [this.#fileName, this.#place] = [name, 0];
  }

  admit(found: FoundNote): Note | undefined {
    const { subject, report_date, report_type, source, report_text } = found;
    const place = {
      line: found.line,
      file: found.line === undefined ? found.report_id : undefined,
    };
    this.#place++;
    checkSizes(found);
    if (!/\S/.test(report_text)) return this.#remarks.leaveOut('an empty text', place);
    const print = crc32(report_text, crc32(`${subject}\0${report_date}`)) | 0;
    this.#fileName ??= `input-${(print >>> 0).toString(16)}`;
    const written = found.report_id || `${this.#fileName}:${this.#place}`;
    let id = written;
    const earlier = this.#ids.add(id, print);
    if (earlier !== undefined) {
      if (earlier === print || this.#ids.add(`${written}\0${print}`) !== undefined) {
        return this.#remarks.leaveOut('a repeat of an earlier note', place);
      }
      id = `${written}#${this.count + 1}`;
      this.#ids.add(id, print);
      this.#remarks.note(
        'A note had the report_id of a different one, and # and a number were added',
        place,
      );
    }
    if (found.report_id === '') {
      this.#remarks.note(
        "A note had no report_id, and was given the file's name and its place",
        place,
      );
    }
    if (subject === '') {
      this.#remarks.note('A note had no subject, so it counts as a patient of its own', place);
    }
    if (report_date === '') this.#remarks.note('A note has no date', place);
    this.count++;
    // The prefix keeps note 5 from becoming patient 5.
    return {
      subject: subject || `note:${id}`,
      report_id: id,
      report_date,
      report_type,
      source,
      report_text,
    };
  }
}
