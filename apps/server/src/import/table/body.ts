import { Failure } from '../../errors.ts';
import type { Remarks } from '../remarks.ts';
import type { Row } from '../types.ts';

/** A row, and what was made of the header above it. */
export interface BodyRow<Header> extends Row {
  readonly header: Header;
}

export interface HeaderReader<Header> {
  readonly read: (row: Row) => Header;
  /** Files that were joined end to end have a header for each part. */
  readonly isAnother: (cells: readonly string[], header: Header) => boolean;
  /** For a table in which no row is a header. */
  readonly missing: () => Failure | Promise<Failure>;
}

const isBlank = (cell: string): boolean => cell.trim() === '';

/** The rows that hold data. One with more cells than the header has is left out. */
export async function* bodyRows<Header>(
  rows: AsyncIterable<Row[]>,
  reader: HeaderReader<Header>,
  remarks: Remarks,
): AsyncGenerator<BodyRow<Header>[]> {
  let header: Header | undefined;
  let width = 0;
  for await (const batch of rows) {
    const body: BodyRow<Header>[] = [];
    for (const row of batch) {
      const { cells, line } = row;
      if (cells.every(isBlank)) continue;
      if (header === undefined || reader.isAnother(cells, header)) {
        [header, width] = [reader.read(row), cells.length];
      } else if (!cells.slice(width).every(isBlank)) {
        remarks.leaveOut('more cells than the header has columns', line);
      } else if (cells.length === 1 && width > 2) {
        remarks.leaveOut('a line with only one cell', line);
      } else {
        if (cells.length < width) remarks.note('A row has fewer cells than the header', line);
        body.push({ ...row, header });
      }
    }
    yield body;
  }
  if (header === undefined) throw await reader.missing();
}

/** The text of a cell. A formula that was never computed has none, and is not empty either. */
export function cellOf(row: Row, index: number, column: string): string {
  const reference = row.uncomputed?.get(index);
  if (reference === undefined) return row.cells[index] ?? '';
  throw new Failure(
    'invalid-input',
    `Line ${row.line}, column ${column}: cell ${reference} holds a formula with no saved value. Open the workbook in Excel or LibreOffice, let it calculate, and save it again.`,
  );
}
