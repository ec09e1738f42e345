/** What a worker thread does. Each function takes and gives data that can be cloned. */
import { deserialize } from 'node:v8';
import { noteFilter, suggestTerms } from '@nlpql/tasks';
import type { DocumentSet, Note } from '@nlpql/tasks';
import { ColumnBuilder } from '../../stores/embedded/column-builder.ts';
import { resultDocument } from '../result-document.ts';
import type { ResultHeading } from '../result-document.ts';
import { decodeNotes } from '../storage/note-block.ts';
import { BlockReader } from './block-reader.ts';
import type { TaskBlock } from './block-reader.ts';
import { eachColumn, FIELD_COLUMNS, linesOf } from './mention-rows.ts';
import type { MentionRows } from './mention-rows.ts';

/** A block's results may be longer than a string can be. */
const PIECE_LENGTH = 64 * 1024;

export interface FoundRows extends MentionRows {
  readonly bytes: Uint8Array;
}

/** Every mention in a block of stored notes, for each define. */
function find(block: TaskBlock & { lines: Uint8Array; positions: number[] }): FoundRows[] {
  const reader = new BlockReader(block, { leftOut: true });
  const tables = Array.from({ length: reader.defines }, () => ({
    notes: [] as number[],
    lines: [] as string[],
    columns: eachColumn(() => new ColumnBuilder()),
  }));
  for (const [i, note] of decodeNotes(block.lines).entries()) {
    const found = reader.read(note, i);
    for (const [define, { notes, lines, columns }] of tables.entries()) {
      for (const { mention, line } of linesOf(note.report_text, found[define] ?? [])) {
        notes.push(block.positions[i] ?? 0);
        lines.push(JSON.stringify(line));
        columns.leftOut.add(mention.leftOut?.reason);
        columns.terms.add(mention.terms);
        for (const field of FIELD_COLUMNS) columns[field].add(mention.fields?.[field]);
      }
    }
  }
  return tables.map(({ notes, lines, columns }) => ({
    notes: Uint32Array.from(notes),
    lengths: Uint32Array.from(lines, (line) => Buffer.byteLength(line)),
    bytes: new TextEncoder().encode(lines.join('')),
    columns: eachColumn((name) => columns[name].finish()),
  }));
}

export interface ExtractBlock extends TaskBlock {
  /** `Note[]` as V8 serializes it. Notes that waited on the heap would pile up there as garbage. */
  readonly notes: Uint8Array;
  /** The position of the first note. */
  readonly first: number;
  readonly headings: readonly ResultHeading[];
  readonly date: string;
}

/** The results in a block of notes as JSON lines, in `_id` order, and how many each define has. */
function extract(block: ExtractBlock): {
  pieces: Uint8Array[];
  counts: number[];
  patients: string[];
} {
  const reader = new BlockReader(block, { leftOut: false });
  const counts = block.headings.map(() => 0);
  const patients = new Set<string>();
  const pieces = [''];
  for (const [i, note] of (deserialize(block.notes) as Note[]).entries()) {
    const found = reader.read(note, i);
    const origin = { position: block.first + i, date: block.date };
    const results = block.headings.flatMap((heading, define) =>
      linesOf(note.report_text, found[define] ?? []).flatMap(({ line }) => {
        if (!line.fields) return [];
        counts[define] = (counts[define] ?? 0) + 1;
        return [{ heading, line }];
      }),
    );
    results.sort(
      (a, b) =>
        a.line.fields.note_start - b.line.fields.note_start || a.heading.slot - b.heading.slot,
    );
    if (results.length > 0) patients.add(note.subject);
    for (const { heading, line } of results) {
      if ((pieces.at(-1)?.length ?? 0) > PIECE_LENGTH) pieces.push('');
      pieces[pieces.length - 1] +=
        `${JSON.stringify(resultDocument(heading, note, origin, line))}\n`;
    }
  }
  const encoder = new TextEncoder();
  return { pieces: pieces.map((text) => encoder.encode(text)), counts, patients: [...patients] };
}

/** A mark for each note of the block that the document sets take. */
function select({ sets, lines }: { sets: readonly DocumentSet[]; lines: Uint8Array }): Uint8Array {
  const takes = noteFilter(sets);
  return Uint8Array.from(decodeNotes(lines), (note) => (takes(note) ? 1 : 0));
}

function suggest(request: {
  terms: readonly string[];
  excludedTerms: readonly string[];
  blocks: readonly Uint8Array[];
}): ReturnType<typeof suggestTerms> {
  return suggestTerms(request, request.blocks.flatMap(decodeNotes));
}

export const WORK = { find, extract, select, suggest };
export type Work = typeof WORK;
