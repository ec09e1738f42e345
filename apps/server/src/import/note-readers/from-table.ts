import { Failure } from '../../errors.ts';
import { nameKey } from '../cells/columns.ts';
import type { Rows } from '../content.ts';
import { bodyRows, cellOf, type BodyRow, type HeaderReader } from '../table/body.ts';
import type { HeaderTest } from '../types.ts';
import type { FoundNote } from './found-note.ts';
import { lookAtRecord, noteOfRecord, type NoteRecord } from './from-columns.ts';
import { columnsProblem, hasTextColumn, layoutOf } from './layouts.ts';
import type { NoteColumns, NoteLayout } from './layouts.ts';
import type { NoteReading } from './reading.ts';

/** Excel cuts a longer text to this length. */
const LONGEST_IN_EXCEL = 32_767;
const LONGEST_NAME = 200;

interface Header {
  readonly names: readonly string[];
  readonly layout: NoteLayout;
}

export function notesHeaderTest(given: NoteColumns): HeaderTest {
  return (cells) =>
    cells.every((cell) => cell.length <= LONGEST_NAME) &&
    hasTextColumn(cells, given) &&
    !columnsProblem(cells, given);
}

function readHeader(cells: readonly string[], line: number, given: NoteColumns): Header {
  const names = cells.map((cell) => cell.trim());
  const problem = columnsProblem(names, given);
  if (problem) throw problem;
  const layout = layoutOf(names, given);
  const twice = Object.values(layout.columns)
    .flat()
    .find((name) => names.indexOf(name) !== names.lastIndexOf(name));
  if (twice === undefined) return { names, layout };
  throw new Failure('invalid-input', `Line ${line}: the header has two columns named ${twice}.`);
}

/** `otherNames` gives the columns of a table whose header is not one of notes, for the message. */
export function notesOfTable(
  rows: Rows,
  otherNames: () => Promise<readonly string[]>,
  { given, conventions, layouts }: NoteReading,
): AsyncIterable<FoundNote[]> {
  const isHeader = notesHeaderTest(given);
  const reader: HeaderReader<Header> = {
    read: ({ cells, line }) => {
      const header = readHeader(cells, line, given);
      layouts.add(header.layout.name);
      return header;
    },
    isAnother: (cells, { layout }) => {
      const [text = ''] = layout.columns.report_text;
      const isName = (cell: string): boolean =>
        Math.abs(cell.length - text.length) < 3 && nameKey(cell) === nameKey(text);
      return cells.some(isName) && isHeader(cells);
    },
    missing: async () =>
      columnsProblem(await otherNames(), given) ??
      new Failure('invalid-input', 'No header was found.'),
  };
  const recordOf = (row: BodyRow<Header>): NoteRecord => {
    const { names, layout } = row.header;
    return {
      layout,
      line: row.line,
      value: (name) => (name === undefined ? undefined : cellOf(row, names.indexOf(name), name)),
      conventions: (name = '') =>
        row.numbers?.has(names.indexOf(name)) ? conventions.forNumber : conventions,
    };
  };
  return conventions.readAll({
    records: (remarks) => bodyRows(rows(remarks), reader, remarks),
    look: (row, spellings) => lookAtRecord(recordOf(row), spellings),
    read: (row) => {
      const note = noteOfRecord(recordOf(row), conventions);
      if (note.report_text.length === LONGEST_IN_EXCEL) {
        conventions.note('A note has 32,767 characters, so Excel has probably cut off its end');
      }
      return note;
    },
  });
}
