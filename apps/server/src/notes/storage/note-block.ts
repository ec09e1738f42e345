/** Notes are stored a block at a time: their text, and an index that is small enough for memory. */
import { crc32 } from 'node:zlib';
import { noteSignature, SIGNATURE_BYTES } from '@nlpql/tasks';
import type { Note } from '@nlpql/tasks';
import { damagedNotes } from './damaged-notes.ts';

/** `bytes` and `checksum` are of the note's line of JSON. */
export type HeaderRow = readonly [
  subject: string,
  reportId: string,
  date: string,
  type: string,
  source: string,
  bytes: number,
  checksum: number,
];

export interface BlockIndex {
  readonly headers: readonly HeaderRow[];
  /** For each note, a Bloom filter of its words. They spare a task the notes that lack its terms. */
  readonly signatures: Uint8Array;
}

export interface EncodedNote {
  readonly note: Note;
  readonly line: Buffer;
  readonly checksum: number;
}

export function lineOf(note: Note): string {
  const { subject, report_id, report_date, report_type, source, report_text } = note;
  return `${JSON.stringify({ subject, report_id, report_date, report_type, source, report_text })}\n`;
}

export function encodeNote(note: Note): EncodedNote {
  const line = Buffer.from(lineOf(note));
  return { note, line, checksum: crc32(line) };
}

export function decodeNotes(lines: Uint8Array): Note[] {
  const bytes = Buffer.from(lines.buffer, lines.byteOffset, lines.length);
  const notes: Note[] = [];
  for (let from = 0; from < bytes.length;) {
    const end = bytes.indexOf(0x0a, from) + 1 || bytes.length;
    try {
      notes.push(JSON.parse(bytes.toString('utf8', from, end)) as Note);
    } catch (error) {
      throw damagedNotes('A note of the job', error);
    }
    from = end;
  }
  return notes;
}

export function indexOf(block: readonly EncodedNote[]): BlockIndex {
  const signatures = new Uint8Array(block.length * SIGNATURE_BYTES);
  const headers = block.map(({ note, line, checksum }, i): HeaderRow => {
    signatures.set(noteSignature(note.report_text), i * SIGNATURE_BYTES);
    const { subject, report_id, report_date, report_type, source } = note;
    return [subject, report_id, report_date, report_type, source, line.length, checksum];
  });
  return { headers, signatures };
}
