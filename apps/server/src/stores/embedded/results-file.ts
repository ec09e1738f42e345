import { close, fstatSync, openSync } from 'node:fs';
import { setImmediate as yieldToOthers } from 'node:timers/promises';
import type { StoredResult } from '@nlpql/evaluator';
import type { OpenFile, Places } from '../result-places.ts';
import { damaged } from './job-folder.ts';
import type { StoredTable } from './job-index.ts';
import { PlacesReader } from './places-reader.ts';

const READS_BETWEEN_YIELDS = 1000;

const closer = new FinalizationRegistry<number>((descriptor) => close(descriptor, () => undefined));

export function placesOf({ offsets, lengths }: StoredTable, rows: readonly number[]): Places {
  const places: number[] = [];
  for (const row of rows) places.push(offsets[row] ?? 0, lengths[row] ?? 0);
  return places;
}

/** The numbers of a table's first rows, a batch at a time. */
export function* firstRows(count: number): Generator<number[]> {
  for (let from = 0; from < count; from += READS_BETWEEN_YIELDS)
    yield Array.from({ length: Math.min(READS_BETWEEN_YIELDS, count - from) }, (_, i) => from + i);
}

/** Reads the whole results that stand behind a table's columns. */
export abstract class ResultsReader {
  /** The one file that holds them all, if there is one. */
  readonly file?: OpenFile;
  private reads = 0;

  /** The results in these rows. Other requests get their turn while it reads. */
  async read(
    table: StoredTable,
    rows: readonly number[],
    signal?: AbortSignal,
  ): Promise<StoredResult[]> {
    const results: StoredResult[] = [];
    const resultAt = this.readerOf(table, rows);
    while (results.length < rows.length) {
      results.push(resultAt(results.length));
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
    for (const rows of firstRows(Math.min(limit, table.size)))
      yield await this.read(table, rows, signal);
  }

  /** Gives the result in `rows[index]`. */
  protected abstract readerOf(
    table: StoredTable,
    rows: readonly number[],
  ): (index: number) => StoredResult;
}

/** A job's whole results, which stay on disk. Being open, it outlives the job's replacement. */
export class ResultsFile extends ResultsReader {
  override readonly file: OpenFile;
  private readonly reader: PlacesReader;

  constructor(path: string, bytes: number) {
    super();
    const descriptor = openSync(path, 'r');
    this.file = { path, descriptor };
    closer.register(this.file, descriptor);
    if (fstatSync(descriptor).size !== bytes) throw damaged(path);
    this.reader = new PlacesReader(this.file);
  }

  protected readerOf(table: StoredTable, rows: readonly number[]): (index: number) => StoredResult {
    const places = placesOf(table, rows);
    return (index) => this.reader.read(places, index);
  }
}
