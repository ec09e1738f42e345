/** Features as the embedded store's reader takes them: columns in memory, whole results on disk. */
import { idOf } from '@nlpql/evaluator';
import type { Context, StoredResult } from '@nlpql/evaluator';
import { columnValue, DAY_COLUMN, NO_GROUP } from '@nlpql/evaluator/memory';
import type { FieldColumn } from '@nlpql/evaluator/memory';
import { ColumnBuilder } from '../stores/embedded/column-builder.ts';
import { GrowingArray } from '../stores/embedded/growing-array.ts';
import type { StoredTable } from '../stores/embedded/job-index.ts';
import { ResultsReader } from '../stores/embedded/results-file.ts';
import { DataFile } from './data-file.ts';
import type { Groups } from './groups.ts';
import { FIELD_COLUMNS } from './tasks/mention-rows.ts';
import type { TaskOutput } from './tasks/task-output.ts';

export interface ReadableTable extends StoredTable {
  readonly result: (row: number) => StoredResult;
}

export type JobGroups = Readonly<Record<Context, Groups>>;

function pick(from: Uint32Array, places: Uint32Array): Uint32Array {
  const picked = new Uint32Array(places.length);
  for (let i = 0; i < places.length; i++) picked[i] = from[places[i] ?? 0] ?? 0;
  return picked;
}

/** A task's results. `days` has the day of each note. */
export function taskTable(output: TaskOutput, groups: JobGroups, days: FieldColumn): StoredTable {
  const { kept, rows } = output;
  const notes = pick(rows.notes, kept);
  const columns = new Map<string, FieldColumn>(
    FIELD_COLUMNS.map((field) => {
      const { codes, values } = rows.columns[field];
      return [field, { codes: pick(codes, kept), values }];
    }),
  );
  columns.set(DAY_COLUMN, { codes: pick(days.codes, notes), values: days.values });
  return {
    size: kept.length,
    offsets: new Float64Array(),
    lengths: new Uint32Array(),
    groups: {
      patient: pick(groups.patient.ofNote, notes),
      document: pick(groups.document.ofNote, notes),
    },
    columns,
  };
}

/** A copy of a stored feature, from either store, to be evaluated beside the results of tasks. */
export async function copiedTable(
  results: AsyncIterable<StoredResult>,
  groups: JobGroups,
): Promise<ReadableTable> {
  const file = await DataFile.temporary();
  const offsets = new GrowingArray(Float64Array);
  const [lengths, patients, documents] = [
    new GrowingArray(Uint32Array),
    new GrowingArray(Uint32Array),
    new GrowingArray(Uint32Array),
  ];
  const builders = [...FIELD_COLUMNS, DAY_COLUMN].map((field) => ({
    field,
    column: new ColumnBuilder(),
  }));
  const positionOf = ({ positions }: Groups, id: unknown): number =>
    positions.get(idOf(id) ?? '') ?? NO_GROUP;
  for await (const result of results) {
    const line = Buffer.from(JSON.stringify(result));
    offsets.push(file.size);
    lengths.push(line.length);
    file.append(line);
    patients.push(positionOf(groups.patient, result.subject));
    documents.push(positionOf(groups.document, result.report_id));
    for (const { field, column } of builders) column.add(columnValue(result, field));
  }
  file.flush();
  const places = { offsets: offsets.finish(), lengths: lengths.finish() };
  return {
    ...places,
    size: offsets.length,
    groups: { patient: patients.finish(), document: documents.finish() },
    columns: new Map(builders.map(({ field, column }) => [field, column.finish()])),
    result: (row) =>
      JSON.parse(
        file.read(places.offsets[row] ?? 0, places.lengths[row] ?? 0).toString(),
      ) as StoredResult,
  };
}

/** Reads whole results from tables that are all `ReadableTable`s. */
export class TableReader extends ResultsReader {
  protected readerOf(table: StoredTable, rows: readonly number[]): (index: number) => StoredResult {
    return (index) => (table as ReadableTable).result(rows[index] ?? 0);
  }
}
