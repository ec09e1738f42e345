import { parse as parseStream } from 'csv-parse';
import { finished } from 'node:stream/promises';
import { Failure } from '../../errors.ts';
import { IMPORT_LIMITS, recordTooLarge, tooManyColumns } from '../limits.ts';
import { headerScore, noHeader, type Row } from './header.ts';

const DELIMITERS = [',', ';', '\t', '|'];
const LINE_END = /\r\n?|\n/g;
const TITLE_LINES = 200;
/** Rows of the wrong width are slow to parse, so the text goes in small portions. */
const PORTION = 32_768;

export interface Layout {
  readonly delimiter: string;
  /** Where the header is. */
  readonly offset: number;
  readonly line: number;
  readonly hasTitle: boolean;
  /** A space follows each delimiter. */
  readonly isPadded: boolean;
}

/** Finds the header under any title lines, and from it the delimiter. */
export function findLayout(head: string): Layout {
  let line = 0;
  for (const { 0: text, index: offset } of head.matchAll(/[^\r\n]*(?:\r\n?|\n|$)/g)) {
    if (++line > TITLE_LINES) break;
    for (const delimiter of DELIMITERS) {
      const cells = text.split(delimiter);
      if (headerScore(cells) < 2) continue;
      const isPadded = cells.slice(1).every((cell) => cell.startsWith(' '));
      const hasTitle = !/^(?:"?sep=.+)?$/.test(head.slice(0, offset).trim());
      return { delimiter, offset, line, hasTitle, isPadded };
    }
  }
  throw noHeader();
}

function cutShort(line: number, sign: string): Failure {
  return new Failure('invalid-input', `The file is cut short: the row on line ${line} ${sign}.`);
}

/** The rows from the header on, in batches. */
export async function* csvRows(text: AsyncIterable<string>, layout: Layout): AsyncGenerator<Row[]> {
  let rows: Row[] = [];
  let linesRead = layout.line;
  let width: number | undefined;
  const parser = parseStream({
    delimiter: layout.delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    ltrim: layout.isPadded,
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
  let skip = layout.offset;
  let rowSize = 0;
  let endsLine = true;
  for await (const piece of text) {
    for (let at = skip; at < piece.length;) {
      // A portion never ends between the halves of a surrogate pair.
      const end = at + PORTION + Number((piece.codePointAt(at + PORTION - 1) ?? 0) > 0xffff);
      const portion = piece.slice(at, end);
      const before = line();
      at = end;
      await new Promise((resolve) => parser.write(portion, resolve));
      rowSize = line() === before ? rowSize + portion.length : 0;
      endsLine = /[\r\n]/.test(portion.at(-1) ?? '');
      if (rowSize > IMPORT_LIMITS.recordSize) throw recordTooLarge(line());
      if ((width ?? 0) > IMPORT_LIMITS.columns) throw tooManyColumns(layout.line);
      yield rows;
      rows = [];
    }
    skip = Math.max(0, skip - piece.length);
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
