import type { FieldColumn } from '@nlpql/evaluator/memory';
import { GrowingArray } from '../../stores/embedded/growing-array.ts';
import type { DataFile } from '../data-file.ts';
import { COLUMNS, eachColumn } from './mention-rows.ts';
import type { MentionRows } from './mention-rows.ts';
import type { TaskOutput } from './task-output.ts';
import type { FoundRows } from './work.ts';

const WINDOW_BYTES = 1024 ** 2;

/** Joins columns that each have their own list of values. */
class JoinedColumn {
  private readonly codes = new GrowingArray(Uint32Array);
  private readonly values: unknown[] = [undefined];
  private readonly known = new Map<string | undefined, number>([[undefined, 0]]);
  /** For each code of a source, one more than its code here; zero until it is met. */
  private readonly translations = new WeakMap<FieldColumn, Uint32Array>();

  append(source: FieldColumn, from: number, to: number): void {
    const translation = this.translations.get(source) ?? new Uint32Array(source.values.length);
    this.translations.set(source, translation);
    for (let row = from; row < to; row++) {
      const code = source.codes[row] ?? 0;
      this.codes.push((translation[code] ||= this.codeOf(source.values[code]) + 1) - 1);
    }
  }

  finish(): FieldColumn {
    return { codes: this.codes.finish(), values: this.values };
  }

  private codeOf(value: unknown): number {
    const key = value === undefined ? undefined : JSON.stringify(value);
    const code = this.known.get(key) ?? this.values.push(value) - 1;
    this.known.set(key, code);
    return code;
  }
}

/** An output of the same task with other terms, and the notes in which they may make a difference. */
export interface EarlierOutput {
  readonly output: TaskOutput;
  readonly reread: Uint8Array;
}

/** Collects the rows that workers find, and between them those that an earlier output still gives. */
export class OutputBuilder {
  private readonly file: DataFile;
  private readonly earlier: EarlierOutput | undefined;
  private readonly notes = new GrowingArray(Uint32Array);
  private readonly lengths = new GrowingArray(Uint32Array);
  private readonly columns = eachColumn(() => new JoinedColumn());
  /** The first row of the earlier output that has been neither copied nor passed over. */
  private next = 0;
  /** A stretch of the earlier output's file: most copies are too short for a read of their own. */
  private window: { start: number; bytes: Buffer } = { start: 0, bytes: Buffer.alloc(0) };

  constructor(file: DataFile, earlier?: EarlierOutput) {
    this.file = file;
    this.earlier = earlier;
  }

  /** Blocks come in the order of the notes. */
  add(found: FoundRows): void {
    const { notes, lengths, bytes } = found;
    const earlierNotes = this.earlier?.output.rows.notes;
    let offset = 0;
    for (let row = 0; row < notes.length;) {
      this.copyBefore(notes[row] ?? 0);
      const [from, start] = [row, offset];
      const last = earlierNotes?.[this.next] ?? Infinity;
      do offset += lengths[row++] ?? 0;
      while (row < notes.length && (notes[row] ?? 0) <= last);
      this.appendRows(found, from, row);
      this.file.append(bytes.subarray(start, offset));
    }
  }

  /** Copies the earlier rows of the notes before this one, but for those that are read again. */
  copyBefore(note: number): void {
    if (!this.earlier) return;
    const { output, reread } = this.earlier;
    const { notes } = output.rows;
    const isDue = (): boolean => (notes[this.next] ?? Infinity) < note;
    while (isDue()) {
      const from = this.next;
      while (isDue() && reread[notes[this.next] ?? 0] === 0) this.next++;
      this.appendRows(output.rows, from, this.next);
      this.copyBytes(output, output.offsets[from] ?? 0, output.offsets[this.next] ?? 0);
      while (isDue() && reread[notes[this.next] ?? 0] === 1) this.next++;
    }
  }

  finish(): MentionRows {
    this.copyBefore(Infinity);
    const columns = eachColumn((name) => this.columns[name].finish());
    return { notes: this.notes.finish(), lengths: this.lengths.finish(), columns };
  }

  private appendRows({ notes, lengths, columns }: MentionRows, from: number, to: number): void {
    if (from === to) return;
    for (let row = from; row < to; row++) {
      this.notes.push(notes[row] ?? 0);
      this.lengths.push(lengths[row] ?? 0);
    }
    for (const name of COLUMNS) this.columns[name].append(columns[name], from, to);
  }

  private copyBytes({ file }: TaskOutput, from: number, to: number): void {
    for (let at = from; at < to;) {
      if (at >= this.window.start + this.window.bytes.length)
        this.window = { start: at, bytes: file.read(at, Math.min(WINDOW_BYTES, file.size - at)) };
      const piece = this.window.bytes.subarray(at - this.window.start, to - this.window.start);
      this.file.append(piece);
      at += piece.length;
    }
  }
}
