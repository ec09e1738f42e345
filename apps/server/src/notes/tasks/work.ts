/** What a worker thread does. Each function takes and gives data that can be cloned. */
import { noteFilter, prepareTasks, suggestTerms } from '@nlpql/tasks';
import type { DocumentSet, Mention, Note, TaskSpec } from '@nlpql/tasks';
import { LRUCache } from 'lru-cache';
import { ColumnBuilder } from '../../stores/embedded/column-builder.ts';
import { resultDocument } from '../result-document.ts';
import type { ResultHeading } from '../result-document.ts';
import { decodeNotes } from '../storage/note-block.ts';
import { eachColumn, FIELD_COLUMNS, linesOf } from './mention-rows.ts';
import type { MentionRows } from './mention-rows.ts';

export interface TaskBlock {
  /** `TaskSpec[][]` as JSON: for each define, its statements. Text is quick to send and look up. */
  readonly specs: string;
  /** For each statement, in that order, a mark for each note of the block that it reads. */
  readonly wanted: readonly Uint8Array[];
}

export interface FoundRows extends MentionRows {
  readonly bytes: Uint8Array;
}

/** Reads a note once for all the tasks. It gives each define's mentions, by statement. */
type Reader = (text: string, wanted: boolean[]) => Mention[][][];

const readers = new LRUCache<string, { defines: number; read: Reader }>({ max: 8 });

function readerOf(specs: string, leftOut: boolean): { defines: number; read: Reader } {
  const key = `${leftOut}${specs}`;
  const known = readers.get(key);
  if (known) return known;
  const defines = JSON.parse(specs) as TaskSpec[][];
  const runner = prepareTasks(defines.flat(), { leftOut });
  const read: Reader = (text, wanted) => {
    const found = runner.read(text, wanted);
    let at = 0;
    return defines.map(({ length }) => found.slice(at, (at += length)));
  };
  readers.set(key, { defines: defines.length, read });
  return { defines: defines.length, read };
}

/** Every mention in a block of stored notes, for each define. */
function find(block: TaskBlock & { lines: Uint8Array; positions: number[] }): FoundRows[] {
  const { defines, read } = readerOf(block.specs, true);
  const tables = Array.from({ length: defines }, () => ({
    notes: [] as number[],
    lines: [] as string[],
    columns: eachColumn(() => new ColumnBuilder()),
  }));
  for (const [i, { report_text: text }] of decodeNotes(block.lines).entries()) {
    const found = read(
      text,
      block.wanted.map((marks) => marks[i] === 1),
    );
    for (const [define, { notes, lines, columns }] of tables.entries()) {
      for (const { mention, line } of linesOf(text, found[define] ?? [])) {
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
  readonly notes: readonly Note[];
  /** The position of the first note. */
  readonly first: number;
  readonly headings: readonly ResultHeading[];
  readonly date: string;
}

/** The results in a block of notes as JSON lines, in `_id` order, and how many each define has. */
function extract(block: ExtractBlock): { lines: string; counts: number[]; notes: number[] } {
  const { read } = readerOf(block.specs, false);
  const counts = block.headings.map(() => 0);
  const notes: number[] = [];
  let lines = '';
  for (const [i, note] of block.notes.entries()) {
    const found = read(
      note.report_text,
      block.wanted.map((marks) => marks[i] === 1),
    );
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
    if (results.length > 0) notes.push(i);
    for (const { heading, line } of results)
      lines += `${JSON.stringify(resultDocument(heading, note, origin, line))}\n`;
  }
  return { lines, counts, notes };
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
