import type { Leaf } from '@nlpql/evaluator';
import { columnsNeeded, columnValue } from '@nlpql/evaluator/memory';
import type { FieldColumn, JobTables } from '@nlpql/evaluator/memory';
import { SharedCache } from '../../shared-cache.ts';
import { ColumnBuilder } from './column-builder.ts';
import type { JobIndex } from './job-index.ts';
import type { ResultsReader } from './results-file.ts';

const CACHE_BYTES = 64 * 1024 ** 2;

function bytesOf({ codes, values }: FieldColumn): number {
  const size = (value: unknown): number => (typeof value === 'string' ? 24 + value.length : 32);
  return values.reduce<number>((sum, value) => sum + size(value), codes.byteLength);
}

/** A job's columns. Those that the import did not make are read from disk on first use. */
export class Columns {
  private readonly cache = new SharedCache(CACHE_BYTES);
  private readonly index: JobIndex;
  private readonly file: ResultsReader;

  constructor(index: JobIndex, file: ResultsReader) {
    this.index = index;
    this.file = file;
  }

  async get(
    feature: string,
    field: string,
    signal?: AbortSignal,
  ): Promise<FieldColumn | undefined> {
    const table = this.index.features.get(feature);
    if (!table || table.columns.has(field)) return table?.columns.get(field);
    const build = async (shared: AbortSignal): Promise<FieldColumn> => {
      const builder = new ColumnBuilder();
      for await (const batch of this.file.batches(table, Infinity, shared)) {
        for (const result of batch) builder.add(columnValue(result, field));
      }
      return builder.finish();
    };
    return this.cache.get(JSON.stringify([feature, field]), build, { signal, sizeOf: bytesOf });
  }

  /** The job with every column that the leaves read. */
  async tablesFor(leaves: readonly Leaf[], signal?: AbortSignal): Promise<JobTables> {
    const features = new Map(this.index.features);
    for (const { feature, field } of columnsNeeded(leaves)) {
      const table = features.get(feature);
      const column = table?.columns.has(field) ? undefined : await this.get(feature, field, signal);
      if (table && column) {
        features.set(feature, {
          ...table,
          columns: new Map([...table.columns, [field, column]]),
        });
      }
    }
    return { groupIds: this.index.groupIds, features };
  }
}
