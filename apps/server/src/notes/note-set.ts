import { setImmediate as yieldTurn } from 'node:timers/promises';
import type { NoteHeader } from '@nlpql/api';
import { noteSignature, RULES_VERSION, SIGNATURE_BYTES, signatureTest } from '@nlpql/tasks';
import type { Note } from '@nlpql/tasks';
import { digestOf } from './digest.ts';
import { BLOCK } from './storage/in-blocks.ts';
import { decodeNotes } from './storage/note-block.ts';
import type { HeaderRow } from './storage/note-block.ts';
import { damagedNotes } from './storage/damaged-notes.ts';
import type { NotePart, OpenPart } from './storage/note-store.ts';

const NO_HEADER: HeaderRow = ['', '', '', '', '', 0, 0];

interface PlacedPart {
  readonly part: NotePart;
  readonly lines: OpenPart['lines'];
  /** The position of its first note. */
  readonly first: number;
}

/** One state of a job's notes. Their headers are in memory; their text is read when it is needed. */
export class NoteSet {
  /** Equal fingerprints mean equal notes. */
  readonly fingerprint: string;
  /** In the order of the notes. A note's place here is its position. */
  readonly headers: readonly HeaderRow[];
  private readonly parts: readonly PlacedPart[];
  private readonly signatures: Uint8Array;

  private constructor(parts: readonly PlacedPart[], headers: readonly HeaderRow[]) {
    this.parts = parts;
    this.headers = headers;
    this.fingerprint = digestOf(parts.map(({ part }) => part.id));
    this.signatures = new Uint8Array(headers.length * SIGNATURE_BYTES);
  }

  static async of(opened: readonly (readonly [NotePart, OpenPart])[]): Promise<NoteSet> {
    const headers: HeaderRow[] = [];
    const parts = opened.map(([part, open]): PlacedPart => {
      const first = headers.length;
      for (const block of open.blocks) for (const header of block.headers) headers.push(header);
      if (headers.length - first !== part.notes) throw damagedNotes("The index of the job's notes");
      return { part, lines: open.lines, first };
    });
    const notes = new NoteSet(parts, headers);
    let position = 0;
    for (const [{ rules }, { blocks }] of opened) {
      for (const block of blocks) {
        if (rules === RULES_VERSION)
          notes.signatures.set(block.signatures, position * SIGNATURE_BYTES);
        else await notes.signAgain(position, block.headers.length);
        position += block.headers.length;
      }
    }
    return notes;
  }

  get count(): number {
    return this.headers.length;
  }

  header(position: number): NoteHeader {
    const [subject, report_id, report_date, report_type, source] =
      this.headers[position] ?? NO_HEADER;
    return { position, subject, report_id, report_date, report_type, source };
  }

  /** When the note was imported, in ISO 8601. */
  importedAt(position: number): string {
    return this.partOf(position)?.part.importedAt ?? '';
  }

  /** Those of the notes marked in `among` that may hold one of the terms. None that does is missed. */
  mayHold(terms: readonly string[], among: Uint8Array): Uint8Array {
    const test = signatureTest(terms);
    return among.map((mark, at) => (mark && test(this.signatures, at * SIGNATURE_BYTES) ? 1 : 0));
  }

  /** Rising positions, cut into blocks that `lines` takes. */
  *blocksOf(positions: Iterable<number>): Generator<number[]> {
    let block: number[] = [];
    let bytes = 0;
    let end = 0;
    for (const position of positions) {
      const isFull = block.length >= BLOCK.notes || bytes >= BLOCK.characters;
      if (isFull || position >= end) {
        if (block.length > 0) yield block;
        const placed = this.partOf(position);
        [block, bytes, end] = [[], 0, (placed?.first ?? 0) + (placed?.part.notes ?? 0)];
      }
      block.push(position);
      bytes += (this.headers[position] ?? NO_HEADER)[5];
    }
    if (block.length > 0) yield block;
  }

  /** A block of notes as JSON lines. */
  async lines(block: readonly number[], signal?: AbortSignal): Promise<Uint8Array> {
    const placed = this.partOf(block[0] ?? 0);
    const places = block.map((position) => position - (placed?.first ?? 0));
    return (await placed?.lines(places, signal)) ?? new Uint8Array();
  }

  /** The notes at these rising positions. */
  async read(positions: Iterable<number>, signal?: AbortSignal): Promise<Note[]> {
    const notes: Note[] = [];
    for (const block of this.blocksOf(positions)) {
      const lines = await this.lines(block, signal);
      try {
        notes.push(...decodeNotes(lines));
      } catch (error) {
        throw damagedNotes('A note of the job', error);
      }
      await yieldTurn(undefined, { signal });
    }
    return notes;
  }

  private partOf(position: number): PlacedPart | undefined {
    return this.parts.findLast(({ first }) => first <= position);
  }

  private async signAgain(first: number, length: number): Promise<void> {
    const notes = await this.read(Array.from({ length }, (_, i) => first + i));
    for (const [i, { report_text }] of notes.entries())
      this.signatures.set(noteSignature(report_text), (first + i) * SIGNATURE_BYTES);
  }
}

/** The places of the marks that are set. */
export function* marked(marks: Uint8Array): Generator<number> {
  for (let at = marks.indexOf(1); at >= 0; at = marks.indexOf(1, at + 1)) yield at;
}

export function countMarks(marks: Uint8Array): number {
  let count = 0;
  for (const mark of marks) count += mark;
  return count;
}
