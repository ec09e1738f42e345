import type { Remarks } from '../remarks.ts';
import type { Row } from '../types.ts';

type Rows = () => AsyncIterable<Row[]>;

const isBlank = (cell = ''): boolean => cell.trim() === '';

/** An extra cell that is always empty is a trailing separator, and a name that repeats is no row's. */
async function hasRowNames(rows: Rows): Promise<boolean> {
  let width: number | undefined;
  let previous: string | undefined;
  let lastIsFilled = false;
  for await (const batch of rows()) {
    for (const { cells } of batch) {
      if (width === undefined) width = cells.length;
      else if (cells.length >= width && !cells.every(isBlank)) {
        if (cells.length === width || cells[0] === previous || isBlank(cells[0])) return false;
        previous = cells[0];
        lastIsFilled ||= !isBlank(cells[width]);
      }
    }
  }
  return lastIsFilled;
}

/** Drops the name that R's `write.table` puts before each row and leaves out of the header. */
export function withoutRowNames(rows: Rows): (remarks: Remarks) => AsyncIterable<Row[]> {
  let isNamed: boolean | undefined;
  return async function* (remarks) {
    let header: Row | undefined;
    for await (const batch of rows()) {
      header ??= batch[0];
      const first = batch.find((row) => row !== header && !row.cells.every(isBlank));
      if (header && first && isNamed === undefined) {
        isNamed = first.cells.length === header.cells.length + 1 && (await hasRowNames(rows));
        if (isNamed) {
          remarks.noteOnFile(
            "Each row has one more cell than the header. The first was taken for R's row name, and passed over.",
          );
        }
      }
      yield isNamed
        ? batch.map((row) => (row === header ? row : { ...row, cells: row.cells.slice(1) }))
        : batch;
    }
  };
}
