import { close, fstatSync, openSync, readSync } from 'node:fs';
import { setImmediate as yieldToOthers } from 'node:timers/promises';
import type { StoredResult } from '@nlpql/evaluator';
import { damaged } from './job-folder.ts';
import type { StoredTable } from './job-index.ts';

const READS_BETWEEN_YIELDS = 1000;
/** The next result wanted is often close by, and a call costs more than this many bytes do. */
const READ_BYTES = 1 << 15;

const closer = new FinalizationRegistry<number>((descriptor) => close(descriptor, () => undefined));

/** Reads the whole results that stand behind a table's columns. */
export abstract class ResultsReader {
  private reads = 0;

  /** The results in these rows. Other requests get their turn while it reads. */
  async read(
    table: StoredTable,
    rows: Iterable<number>,
    signal?: AbortSignal,
  ): Promise<StoredResult[]> {
    const results: StoredResult[] = [];
    for (const row of rows) {
      results.push(this.readOne(table, row));
      if (++this.reads % READS_BETWEEN_YIELDS === 0) await yieldToOthers(undefined, { signal });
    }
    return results;
  }

  /** The table's first `limit` results, a batch at a time. */
  async *batches(
    table: StoredTable,
    limit: number,
    signal?: AbortSignal,
  ): AsyncGenerator<StoredResult[]> {
    const end = Math.min(limit, table.size);
    for (let from = 0; from < end; from += READS_BETWEEN_YIELDS) {
      const length = Math.min(READS_BETWEEN_YIELDS, end - from);
      yield await this.read(
        table,
        Array.from({ length }, (_, i) => from + i),
        signal,
      );
    }
  }

  protected abstract readOne(table: StoredTable, row: number): StoredResult;
}

/** A job's whole results, which stay on disk. Being open, it outlives the job's replacement. */
export class ResultsFile extends ResultsReader {
  private readonly path: string;
  private readonly descriptor: number;
  private buffer = Buffer.alloc(READ_BYTES);
  /** The part of the file that is in the buffer. */
  private held = { start: 0, end: 0 };

  constructor(path: string, bytes: number) {
    super();
    this.path = path;
    this.descriptor = openSync(path, 'r');
    closer.register(this, this.descriptor);
    if (fstatSync(this.descriptor).size !== bytes) throw damaged(path);
  }

  protected readOne(table: StoredTable, row: number): StoredResult {
    const [offset = 0, length = 0] = [table.offsets[row], table.lengths[row]];
    try {
      if (offset < this.held.start || offset + length > this.held.end) this.fill(offset, length);
      const start = offset - this.held.start;
      const end = Math.min(offset + length, this.held.end) - this.held.start;
      return JSON.parse(this.buffer.toString('utf8', start, end)) as StoredResult;
    } catch (error) {
      throw damaged(this.path, error);
    }
  }

  private fill(offset: number, length: number): void {
    this.held = { start: 0, end: 0 };
    if (length > this.buffer.length) this.buffer = Buffer.alloc(length);
    const read = readSync(this.descriptor, this.buffer, 0, Math.max(length, READ_BYTES), offset);
    this.held = { start: offset, end: offset + read };
  }
}
