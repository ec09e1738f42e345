import { BYTES_PER_UNIT } from './spool.ts';
import { idOfRow, type Row, type TableColumns } from './table-columns.ts';

const [CR, LF] = [0x0d, 0x0a];

/** Rows as CSV, in a form that can go to another thread. */
export interface WrittenLines {
  readonly lines: Uint8Array;
  /** In the order met. */
  readonly fields: readonly string[];
  /** The lines up to byte `end` have cells for the first `known` fields. */
  readonly stretches: readonly { readonly end: number; readonly known: number }[];
  readonly rows: number;
  readonly firstId: string | undefined;
}

/** Writes into `space`, or into a larger buffer once that is full. */
export function writeLines(
  rows: Iterable<Row>,
  columns: TableColumns,
  space: ArrayBufferLike,
): WrittenLines {
  const stretches: { end: number; known: number }[] = [];
  let buffer = Buffer.from(space);
  let [end, count] = [0, 0];
  let firstId: string | undefined;
  for (const row of rows) {
    firstId ??= idOfRow(row);
    count++;
    const known = columns.size;
    const line = columns.lineOf(row);
    if (columns.size > known) stretches.push({ end, known });
    const needed = end + BYTES_PER_UNIT * line.length + 2;
    if (needed > buffer.length) {
      const larger = Buffer.allocUnsafeSlow(2 * needed);
      buffer.copy(larger, 0, 0, end);
      buffer = larger;
    }
    end += buffer.write(line, end);
    buffer[end++] = CR;
    buffer[end++] = LF;
  }
  stretches.push({ end, known: columns.size });
  return {
    lines: buffer.subarray(0, end),
    fields: columns.fields,
    stretches,
    rows: count,
    firstId,
  };
}
