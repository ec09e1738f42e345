import { Failure } from '../errors.ts';
import { bsonRecords, startsAsBson } from './bson.ts';
import type { JsonShape } from './json/shape.ts';
import { dataOf, isShellOutput, shellAsJson } from './json/shell.ts';
import { jsonRecords, JsonSplitter } from './json/splitter.ts';
import { bytesOf, peek, type OpenFile } from './open-file.ts';
import { Remarks } from './remarks.ts';
import { csvRows } from './table/csv.ts';
import type { CsvDialect } from './table/csv-dialect.ts';
import { withoutRowNames } from './table/row-names.ts';
import { isReadAsUtf8, textOf } from './text-stream.ts';
import type { Found, ReadOptions, Row } from './types.ts';

/** Not the `[Draft] Results` that may title a table, nor the `{Name}` that may start a note. */
const JSON_START = /^(?:\{\s*(?:["'}]|[\w$]+\s*:|$)|\[\s*(?:[[\]{"]|null|$))/;

/** Reads some lines of a file in its own way, and gives the bytes of the others. */
export type LineFilter = (splitter: JsonSplitter) => AsyncIterable<Buffer>;
export type Records = (
  shape: JsonShape,
  remarks: Remarks,
  filter?: LineFilter,
) => AsyncIterable<Found[]>;
export type Rows = (remarks: Remarks) => AsyncIterable<Row[]>;

/** What a file holds, as told from its first bytes. Each can be read more than once. */
export type Content =
  | { readonly format: 'xlsx' }
  | { readonly format: 'json' | 'bson'; readonly records: Records }
  | {
      readonly format: 'text';
      readonly head: string;
      readonly text: (remarks: Remarks) => AsyncIterable<string>;
    };

async function headOf<T extends Buffer | string>(
  stream: AsyncIterable<T>,
  join: (parts: T[]) => T,
): Promise<T> {
  const { head, chunks } = await peek(stream, join);
  await chunks.return?.();
  return head;
}

export async function contentOf(file: OpenFile, { encoding }: ReadOptions): Promise<Content> {
  if (file.packing === 'zip') return { format: 'xlsx' };
  const start = await headOf(bytesOf(file), (parts) => Buffer.concat(parts));
  if (startsAsBson(start)) {
    return { format: 'bson', records: () => bsonRecords(bytesOf(file)) };
  }
  const text = (remarks: Remarks): AsyncIterable<string> =>
    textOf(bytesOf(file), encoding, remarks);
  const head = await headOf(text(new Remarks()), (parts) => parts.join(''));
  if (!JSON_START.test(dataOf(head))) return { format: 'text', head, text };
  const isShell = isShellOutput(head);
  const records: Records = (shape, remarks, filter) => {
    const splitter = new JsonSplitter(shape, remarks);
    if (isShell) return jsonRecords(shellAsJson(text(remarks)), splitter);
    const isPlain = !file.isPipe && file.packing === 'none' && isReadAsUtf8(start, encoding);
    if (!filter || !isPlain) return jsonRecords(text(remarks), splitter);
    return jsonRecords(textOf(filter(splitter), encoding, remarks), splitter);
  };
  return { format: 'json', records };
}

export const emptyFile = (): Failure => new Failure('invalid-input', 'The file is empty.');

/** The rows of delimited text, from its header on. */
export function delimitedRows(
  { text }: Extract<Content, { format: 'text' }>,
  dialect: CsvDialect,
  remarks: Remarks,
): Rows {
  if (dialect.hasTitle) remarks.noteOnFile(`The table starts on line ${dialect.line}.`);
  return withoutRowNames(() => csvRows(text(remarks), dialect));
}
