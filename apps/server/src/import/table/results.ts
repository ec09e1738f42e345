import { numberOf } from '@nlpql/evaluator';
import { Failure } from '../../errors.ts';
import { readColumnCell } from '../cells/cell.ts';
import { isRoundedId } from '../cells/ids.ts';
import type { Remarks } from '../remarks.ts';
import type { DecimalMark, Found, ImportOptions } from '../types.ts';
import { Survey, SurveyNeeded, TableConventions } from './conventions.ts';
import { headerScore, readHeader, type Column, type Row } from './header.ts';

export interface Table {
  /** From the header on. Called a second time if a cell is ambiguous. */
  readonly rows: () => AsyncIterable<Row[]>;
  /** The decimal mark that the format itself implies. */
  readonly likelyMark: DecimalMark | undefined;
}

const GROUPING_FIELDS = ['subject', 'report_id', 'job_id'];

const MEASURED_FIELD = /^(?:value|dimension_[XYZ]|min_value|max_value)$/;

/** Such as `about 101`, `(3.2)` or `#DIV/0!`. */
function isSpoiltNumber(value: unknown): boolean {
  return typeof value === 'string' && /[\d#]/.test(value) && numberOf(value) === undefined;
}

const isBlank = (cell: string): boolean => cell.trim() === '';

/** Files that were joined end to end have a header for each part. */
function isAnotherHeader(cells: readonly string[]): boolean {
  const names = (cell: string): boolean => cell.length < 20 && /nlpql.?feature/i.test(cell);
  return cells.some(names) && headerScore(cells) >= 2;
}

async function surveyOf(table: Table): Promise<Survey> {
  const survey = new Survey();
  let columns: Column[] | undefined;
  for await (const rows of table.rows()) {
    for (const row of rows) {
      if (!columns || isAnotherHeader(row.cells)) columns = readHeader(row);
      else survey.look(row.cells, columns);
    }
  }
  return survey;
}

/** The main CSV spreads a row's ids over `report_id_1`, `report_id_2` and so on. */
function gatherSpreadIds(result: Found['result'], field: string): void {
  if ((result[field] ?? null) !== null || !(`${field}_1` in result)) return;
  const ids: unknown[] = [];
  for (let n = 1; `${field}_${n}` in result; n++) ids.push(result[`${field}_${n}`]);
  result[field] = ids.filter((id) => id !== null);
}

function readRow({ cells, line }: Row, columns: Column[], conventions: TableConventions): Found {
  conventions.line = line;
  const present = columns.length <= cells.length ? columns : columns.slice(0, cells.length);
  const entries = present.map((column) => {
    const { index, field, kind } = column;
    const cell = cells[index] ?? '';
    if (kind === 'id' && GROUPING_FIELDS.includes(field) && isRoundedId(cell.trim())) {
      throw new Failure(
        'invalid-input',
        `Line ${line}, column ${field}: a spreadsheet has rounded this id to a form like 1.23E+15, so different ids may now be equal. Use the original file, or keep the column as text.`,
      );
    }
    conventions.column = column;
    const value = cell === '' ? null : readColumnCell(cell, kind, conventions);
    if (kind === 'any' && MEASURED_FIELD.test(field) && isSpoiltNumber(value)) {
      conventions.note(`A cell in column ${field} is not a plain number, and stays text`);
    }
    return [field, value] as const;
  });
  const result: Found['result'] = Object.fromEntries(entries);
  gatherSpreadIds(result, 'subject');
  gatherSpreadIds(result, 'report_id');
  return { result, json: undefined, line };
}

export async function* tableResults(
  table: Table,
  options: ImportOptions,
  remarks: Remarks,
): AsyncGenerator<Found[]> {
  const decimalMark = options.decimalMark ?? table.likelyMark;
  const conventions = new TableConventions({ ...options, decimalMark }, remarks);
  let columns: Column[] | undefined;
  let width = 0;
  let hasRows = false;
  for await (const rows of table.rows()) {
    const batch: Found[] = [];
    for (const row of rows) {
      const { cells, line } = row;
      if (cells.every(isBlank)) continue;
      if (!columns || isAnotherHeader(cells)) {
        columns = readHeader(row);
        width = cells.length;
        continue;
      }
      hasRows = true;
      if (!cells.slice(width).every(isBlank)) {
        remarks.leaveOut('more cells than the header has columns', line);
        continue;
      }
      if (cells.length < width) remarks.note('A row has fewer cells than the header', line);
      try {
        batch.push(readRow(row, columns, conventions));
      } catch (error) {
        if (!(error instanceof SurveyNeeded)) throw error;
        conventions.survey = await surveyOf(table);
        batch.push(readRow(row, columns, conventions));
      }
    }
    yield batch;
  }
  if (!hasRows) throw new Failure('invalid-input', 'The table has a header but no results.');
}
