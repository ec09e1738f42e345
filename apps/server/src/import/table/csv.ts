import { parse as parseStream } from 'csv-parse';
import { finished } from 'node:stream/promises';
import { Failure } from '../../errors.ts';
import { IMPORT_LIMITS, recordTooLarge, tooManyColumns } from '../limits.ts';
import type { Row } from '../types.ts';
import type { CsvDialect } from './csv-dialect.ts';
import { markQuotedNa } from './quoted-na.ts';

const LINE_END = /\r\n?|\n/g;
/** Rows of the wrong width are slow to parse, so the text goes in small portions. */
const PORTION = 32_768;

function cutShort(line: number, sign: string): Failure {
  return new Failure('invalid-input', `The file is cut short: the row on line ${line} ${sign}.`);
}

async function* from(offset: number, text: AsyncIterable<string>): AsyncGenerator<string> {
  for await (const piece of text) {
    yield piece.slice(offset);
    offset = Math.max(0, offset - piece.length);
  }
}

/** The rows from the header on, in batches. */
export async function* csvRows(
  text: AsyncIterable<string>,
  dialect: CsvDialect,
): AsyncGenerator<Row[]> {
  let rows: Row[] = [];
  let linesRead = dialect.line;
  let width: number | undefined;
  const parser = parseStream({
    delimiter: dialect.delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    escape: dialect.escape,
    ltrim: dialect.isPadded,
    rtrim: dialect.hasSpaceAfterQuote,
    relax_column_count: true,
    relax_quotes: true,
    skip_empty_lines: true,
    on_record: (cells: string[], { empty_lines }) => {
      width ??= cells.length;
      rows.push({ cells, line: linesRead + empty_lines });
      linesRead++;
      for (const cell of cells) linesRead += cell.match(LINE_END)?.length ?? 0;
      return null;
    },
  });
  const line = (): number => linesRead + parser.info.empty_lines;
  const ended = finished(parser.resume()).catch((error: unknown) => error);
  let rowSize = 0;
  let endsLine = true;
  for await (const piece of markQuotedNa(from(dialect.offset, text), dialect.delimiter)) {
    for (let at = 0; at < piece.length;) {
      // A portion never ends between the halves of a surrogate pair.
      const end = at + PORTION + Number((piece.codePointAt(at + PORTION - 1) ?? 0) > 0xffff);
      const portion = piece.slice(at, end);
      const before = line();
      at = end;
      await new Promise((resolve) => parser.write(portion, resolve));
      rowSize = line() === before ? rowSize + portion.length : 0;
      endsLine = /[\r\n]/.test(portion.at(-1) ?? '');
      if (rowSize > IMPORT_LIMITS.recordSize) throw recordTooLarge(line());
      if ((width ?? 0) > IMPORT_LIMITS.columns) throw tooManyColumns(dialect.line);
      yield rows;
      rows = [];
    }
  }
  parser.end();
  if (await ended) throw cutShort(line(), 'opens a quote that never closes');
  const last = rows.at(-1);
  // A lone cell of words is a footer; a lone id is what is left of a row.
  if (!endsLine && last && last.cells.length < (width ?? 0)) {
    const isFooter = last.cells.length === 1 && !/^\w+$/.test(last.cells[0] ?? '');
    if (!isFooter) throw cutShort(last.line, `has ${last.cells.length} of ${width} cells`);
  }
  yield rows;
}
