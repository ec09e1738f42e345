import { numberOf } from '@nlpql/evaluator';
import { Failure } from '../../errors.ts';
import { readColumnCell } from '../cells/cell.ts';
import { readJsonValue } from '../cells/json-value.ts';
import type { Rows } from '../content.ts';
import type { FileConventions } from '../conventions.ts';
import type { Remarks } from '../remarks.ts';
import { bodyRows, cellOf, type BodyRow, type HeaderReader } from '../table/body.ts';
import type { Fields, Found } from '../types.ts';
import { place } from './flattened.ts';
import { isHeader, noHeader, readHeader, type TableColumn } from './header.ts';
import { gatherSpreadIds } from './spread-ids.ts';

const TOTAL = /^\s*(?:grand )?totals?:?\s*$/i;
const MEASURED_FIELD = /^(?:value|dimension_[XYZ]|min_value|max_value)$/;

/** Such as `about 101`, `(3.2)` or `#DIV/0!`. */
function isSpoiltNumber(value: unknown): boolean {
  return typeof value === 'string' && /[\d#]/.test(value) && numberOf(value) === undefined;
}

const namesFeature = (cell: string): boolean => cell.length < 20 && /nlpql.?feature/i.test(cell);

function readValue(row: BodyRow<unknown>, column: TableColumn, file: FileConventions): unknown {
  const { index, field, kind } = column;
  const cell = cellOf(row, index, field);
  if (cell === '') return null;
  file.column = column;
  const value = readColumnCell(cell, kind, row.numbers?.has(index) ? file.forNumber : file);
  if (kind === 'any' && MEASURED_FIELD.test(field) && isSpoiltNumber(value)) {
    file.note(`A cell in column ${field} is not a plain number, and stays text`);
  }
  return Array.isArray(value) ? readJsonValue(value, kind, file) : value;
}

function readRow(row: BodyRow<TableColumn[]>, file: FileConventions): Found {
  const plain: [string, unknown][] = [];
  const flattened: [TableColumn, unknown][] = [];
  for (const column of row.header) {
    if (column.index >= row.cells.length) break;
    const value = readValue(row, column, file);
    if (!column.path) plain.push([column.field, value]);
    else if (value !== null) flattened.push([column, value]);
  }
  const result: Fields = Object.fromEntries(plain);
  for (const [{ field, path }, value] of flattened) {
    if (!path || !place(result, path, value)) result[field] = value;
  }
  gatherSpreadIds(result);
  return { result, json: undefined, line: row.line };
}

/** Leaves out a spreadsheet's last row of sums, whose `subject` would be a patient. */
async function* withoutTotals(
  batches: AsyncIterable<BodyRow<TableColumn[]>[]>,
  remarks: Remarks,
): AsyncGenerator<BodyRow<TableColumn[]>[]> {
  let held: BodyRow<TableColumn[]>[] = [];
  let [totals, others] = [0, 0];
  for await (const batch of batches) {
    if (batch.length === 0) continue;
    const rows = held.concat(batch);
    const isTotal = batch.map(({ cells, header }) => {
      const index = header.find(({ field }) => field === 'nlpql_feature')?.index ?? 0;
      return TOTAL.test(cells[index] ?? '');
    });
    for (const each of isTotal)
      [totals, others] = each ? [totals + 1, others] : [totals, others + 1];
    // A feature that is really called Total has more than the one last row.
    held = isTotal.at(-1) && totals === 1 && others > 0 ? rows.splice(-1) : [];
    yield rows;
  }
  for (const { line } of held) remarks.leaveOut('a last row of totals', line);
}

export async function* resultsOfTable(rows: Rows, file: FileConventions): AsyncGenerator<Found[]> {
  let rowCount = 0;
  const header: HeaderReader<TableColumn[]> = {
    read: readHeader,
    isAnother: (cells) => cells.some(namesFeature) && isHeader(cells),
    missing: noHeader,
  };
  async function* counted(batches: ReturnType<Rows>): ReturnType<Rows> {
    for await (const batch of batches) {
      rowCount += batch.filter(({ cells }) => cells.some((cell) => cell.trim() !== '')).length;
      yield batch;
    }
  }
  yield* file.readAll({
    records: (remarks) => withoutTotals(bodyRows(counted(rows(remarks)), header, remarks), remarks),
    look: ({ header: columns, cells, numbers }, spellings) => {
      for (const column of columns) {
        if (!numbers?.has(column.index) || column.kind !== 'any')
          spellings.look(cells[column.index], column);
      }
    },
    read: (row) => readRow(row, file),
  });
  if (rowCount <= 1) throw new Failure('invalid-input', 'The table has a header but no results.');
}
