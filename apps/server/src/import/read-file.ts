import { Failure } from '../errors.ts';
import { JsonSplitter } from './json/splitter.ts';
import type { Remarks } from './remarks.ts';
import { bytesOf, peek, type Source } from './source.ts';
import { csvRows, findLayout } from './table/csv.ts';
import { tableResults } from './table/results.ts';
import { xlsxRows } from './table/xlsx.ts';
import { textOf } from './text-stream.ts';
import type { Found, ImportOptions, ImportSummary } from './types.ts';

/** Not the `[Draft] Results` that may title a table. */
const JSON_START = /^\s*(?:\{|\[\s*(?:[[\]{"]|null|$))/;

interface Reading {
  readonly format: ImportSummary['format'];
  readonly batches: AsyncIterable<Found[]>;
}

async function* jsonResults(
  text: AsyncIterable<string>,
  remarks: Remarks,
): AsyncGenerator<Found[]> {
  const splitter = new JsonSplitter(remarks);
  for await (const piece of text) {
    // Finishing the broken line by itself saves copying the whole piece onto its start.
    const cut = piece.indexOf('\n') + 1;
    yield splitter.push(piece.slice(0, cut)).concat(splitter.push(piece.slice(cut)));
  }
  yield splitter.push('', true);
}

/** Tells the format from the content, and reads the records in batches. */
export async function readRecords(
  source: Source,
  options: ImportOptions,
  remarks: Remarks,
): Promise<Reading> {
  if (source.packing === 'zip') {
    const rows = (): ReturnType<typeof xlsxRows> => xlsxRows(source, remarks);
    return {
      format: 'xlsx',
      batches: tableResults({ rows, likelyMark: 'point' }, options, remarks),
    };
  }
  const text = (): AsyncIterable<string> => textOf(bytesOf(source), options.encoding, remarks);
  const { head, chunks } = await peek(text(), (parts) => parts.join(''));
  if (JSON_START.test(head)) return { format: 'json', batches: jsonResults(chunks, remarks) };
  await chunks.return?.();
  if (head.trim() === '') throw new Failure('invalid-input', 'The file is empty.');
  const layout = findLayout(head);
  const table = {
    rows: () => csvRows(text(), layout),
    likelyMark: layout.delimiter === ',' ? ('point' as const) : undefined,
  };
  if (layout.hasTitle) remarks.note(`The table starts on line ${layout.line}.`);
  return { format: 'csv', batches: tableResults(table, options, remarks) };
}
