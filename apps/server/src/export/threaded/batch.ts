/** A thread's share of a CSV: it parses some results from the job's file and writes their lines. */
import { resultLeavesOf } from '@nlpql/evaluator';
import { rowBuilder } from '../../engine/walk.ts';
import { PlacesReader } from '../../stores/embedded/places-reader.ts';
import { countPlaces, type OpenFile, type Places } from '../../stores/result-places.ts';
import { Disclosure } from '../../workspace/disclosure.ts';
import { csvDocumentMaker, storedRow, type StoredRule } from '../csv-rows.ts';
import type { Statement } from '../documents.ts';
import { type Row, TableColumns } from '../table-columns.ts';
import { writeLines, type WrittenLines } from '../written-lines.ts';

export interface StoredBatch {
  readonly places: Places;
  readonly rule: StoredRule;
}

export interface GroupsBatch {
  /** Of each group in turn, and within it of each of the clause's leaves. */
  readonly places: Places;
  /** How many results each of those lists has. */
  readonly counts: Uint32Array;
  readonly groups: readonly string[];
  readonly statement: Statement;
  readonly rowsBefore: number;
}

export interface BatchRequest {
  readonly file: OpenFile;
  readonly batch: StoredBatch | GroupsBatch;
  /** A buffer to write in. Buffers go to and fro, since a thread frees unused ones late. */
  readonly lines: Uint8Array;
}

export interface WrittenBatch extends WrittenLines {
  /** The `GroupIds` as JSON, which leaves less garbage than their strings while it waits its turn. */
  readonly disclosed: string;
}

function* storedRows(
  { places, rule }: StoredBatch,
  reader: PlacesReader,
  disclosure: Disclosure,
): Generator<Row> {
  for (let index = 0; index < countPlaces(places); index++) {
    const row = storedRow(reader.read(places, index), rule, disclosure);
    if (row) yield row;
  }
}

function* computedRows(
  { places, counts, groups, statement, rowsBefore }: GroupsBatch,
  reader: PlacesReader,
  disclosure: Disclosure,
): Generator<Row> {
  const maker = csvDocumentMaker(statement, rowsBefore, disclosure);
  const rowsOf = rowBuilder(statement.clause);
  const leaves = resultLeavesOf(statement.clause);
  let [list, index] = [0, 0];
  for (const group of groups) {
    const results = leaves.map(() => {
      const own = [];
      for (let left = counts[list++] ?? 0; left > 0; left--) own.push(reader.read(places, index++));
      return own;
    });
    for (const row of rowsOf(results)) yield maker.fieldsOf(group, maker.admit(group, row));
  }
}

/** Writes the batches of one CSV. The columns are kept, so that later lines need no widening. */
export function batchWriter(): (request: BatchRequest) => WrittenBatch {
  const columns = new TableColumns();
  let reader: PlacesReader | undefined;
  return ({ file, batch, lines }) => {
    reader ??= new PlacesReader(file);
    const disclosure = new Disclosure();
    const rows =
      'rule' in batch
        ? storedRows(batch, reader, disclosure)
        : computedRows(batch, reader, disclosure);
    return {
      ...writeLines(rows, columns, lines.buffer),
      disclosed: JSON.stringify(disclosure.takeNew() ?? {}),
    };
  };
}
