/**
 * All that one task found in one state of a job's notes. Its file holds the mentions' lines, then
 * the rest as V8 serializes it, then the size of the lines and a checksum of the rest.
 */
import { deserialize, serialize } from 'node:v8';
import { crc32 } from 'node:zlib';
import type { TaskSpec } from '@nlpql/tasks';
import { Failure } from '../../errors.ts';
import type { DataFile } from '../data-file.ts';
import type { MentionLine, MentionRows } from './mention-rows.ts';

const FOOTER_BYTES = 12;

export interface Coverage {
  /** The notes that the task covers. */
  readonly notes: number;
  /** How many it would cover without `limit`, if that is more. */
  readonly cutFrom?: number;
}

export interface OutputContent {
  readonly fingerprint: string;
  readonly specs: readonly TaskSpec[];
  readonly coverage: Coverage;
  readonly rows: MentionRows;
}

export class TaskOutput {
  readonly fingerprint: string;
  readonly specs: readonly TaskSpec[];
  readonly coverage: Coverage;
  readonly rows: MentionRows;
  readonly file: DataFile;
  /** Where each row's line starts, and where the last one ends. */
  readonly offsets: Float64Array;
  /** The rows that are results. */
  readonly kept: Uint32Array;

  private constructor({ fingerprint, specs, coverage, rows }: OutputContent, file: DataFile) {
    this.fingerprint = fingerprint;
    this.specs = specs;
    this.coverage = coverage;
    this.rows = rows;
    this.file = file;
    const { lengths } = rows;
    const reasons = rows.columns.leftOut.codes;
    const offsets = new Float64Array(lengths.length + 1);
    const kept = new Uint32Array(lengths.length);
    let results = 0;
    for (let row = 0; row < lengths.length; row++) {
      offsets[row + 1] = (offsets[row] ?? 0) + (lengths[row] ?? 0);
      if (reasons[row] === 0) kept[results++] = row;
    }
    this.offsets = offsets;
    this.kept = kept.slice(0, results);
  }

  /** Completes a file that holds the lines. */
  static finish(content: OutputContent, file: DataFile): TaskOutput {
    const rest = serialize(content);
    const footer = Buffer.alloc(FOOTER_BYTES);
    footer.writeDoubleLE(file.size);
    footer.writeUInt32LE(crc32(rest), 8);
    file.append(rest);
    file.append(footer);
    file.flush();
    return new TaskOutput(content, file);
  }

  /** It throws if the file is not a whole output. */
  static from(file: DataFile): TaskOutput {
    const footer = file.read(file.size - FOOTER_BYTES, FOOTER_BYTES);
    const start = footer.readDoubleLE();
    const rest = file.read(start, file.size - FOOTER_BYTES - start);
    if (crc32(rest) !== footer.readUInt32LE(8)) throw new Error('Wrong checksum');
    return new TaskOutput(deserialize(rest) as OutputContent, file);
  }

  line(row: number): MentionLine {
    const bytes = Buffer.allocUnsafe(this.rows.lengths[row] ?? 0);
    try {
      this.file.readInto(bytes, this.offsets[row] ?? 0);
      return JSON.parse(bytes.toString()) as MentionLine;
    } catch (cause) {
      const message =
        "The task cache is damaged. Delete the workspace's task-cache folder, and start again.";
      throw new Failure('unavailable', message, { cause });
    }
  }
}
