import { compareText, resultId, type StoredResult } from '@nlpql/evaluator';
import { cellWriter, writeCell } from '../import/cells/cell.ts';
import { printPython } from '../import/cells/print-python.ts';

/** Where Excel splits at `;` or a tab, an unquoted cell would start a new one there. */
const NEEDS_QUOTES = /[",\r\n;\t]/;

/** Text that Python prints between apostrophes as it is, and that CSV need not quote. */
const PLAIN_TEXT = /^[ !#-&(-+\--:<-[\]-~]*$/;

/** Testing the item is far quicker than testing its list's text, which must first be joined up. */
const isPlainItem = (item: unknown): boolean =>
  typeof item === 'number' || (typeof item === 'string' && PLAIN_TEXT.test(item));

/** A document, or its fields before they are made into one. */
export type Row = StoredResult | ReadonlyMap<string, unknown>;

export const idOfRow = (row: Row): string =>
  resultId(row instanceof Map ? { _id: row.get('_id') } : (row as StoredResult));

interface Column {
  readonly field: string;
  readonly write: (value: unknown) => string;
  /** The column that followed it in the last row, as it most likely will in the next. */
  next?: Column;
  /** The last value and its cell: most columns repeat themselves. */
  value: unknown;
  /** That value stood alone in a list, as most do in the intermediate layout. */
  isListed: boolean;
  cell: string;
  /** The last row that had it. */
  row: number;
}

/** Written here, since csv-stringify spends more on each cell than all else together. */
function quoted(cell: string): string {
  if (!NEEDS_QUOTES.test(cell)) return cell;
  return `"${cell.includes('"') ? cell.replaceAll('"', '""') : cell}"`;
}

/** The union of the fields of the rows so far, in the header's order. */
export class TableColumns {
  /** In the order met. */
  readonly fields: string[] = [];
  readonly #byField = new Map<string, Column>();
  readonly #columns: Column[] = [];
  readonly #cells: string[] = [];
  #isSorted = true;
  #previous: Column | undefined;
  #rows = 0;

  get size(): number {
    return this.#columns.length;
  }

  /** The row as a line of CSV without its ending, with a cell for each column known by now. */
  lineOf(row: Row): string {
    const number = ++this.#rows;
    if (row instanceof Map) row.forEach(this.#set);
    else for (const field of Object.keys(row)) this.#set((row as StoredResult)[field], field);
    const cells = this.#cells;
    let at = 0;
    for (const column of this.#sorted()) cells[at++] = column.row === number ? column.cell : '';
    return cells.join(',');
  }

  /** Makes room for the cells of lines that were written elsewhere. */
  include(fields: readonly string[]): void {
    for (const field of fields) this.#columnOf(field);
  }

  header(): string {
    return `${this.#sorted()
      .map(({ field }) => quoted(writeCell(field)))
      .join(',')}\r\n`;
  }

  /** For a line with only these columns: how many it lacks before each cell, and after all. */
  gapsFor(fields: readonly string[]): number[] {
    const present = new Set(fields);
    const gaps: number[] = [];
    let missing = 0;
    for (const { field } of this.#sorted()) {
      if (present.has(field)) gaps.push(missing);
      missing = present.has(field) ? 0 : missing + 1;
    }
    return [...gaps, missing];
  }

  readonly #set = (value: unknown, field: string): void => {
    const previous = this.#previous;
    const column = previous?.next?.field === field ? previous.next : this.#columnOf(field);
    if (previous) previous.next = column;
    this.#previous = column;
    column.row = this.#rows;
    const isListed = Array.isArray(value) && value.length === 1;
    const bare: unknown = isListed ? value[0] : value;
    if (bare === column.value && isListed === column.isListed) return;
    column.value = bare;
    column.isListed = isListed;
    column.cell = isListed && isPlainItem(bare) ? printPython(value) : quoted(column.write(value));
  };

  #columnOf(field: string): Column {
    const known = this.#byField.get(field);
    if (known) return known;
    const column = {
      field,
      write: cellWriter(field),
      next: undefined,
      value: null,
      isListed: false,
      cell: '',
      row: 0,
    };
    this.#byField.set(field, column);
    this.#columns.push(column);
    this.fields.push(field);
    this.#isSorted = false;
    return column;
  }

  #sorted(): readonly Column[] {
    if (!this.#isSorted) this.#columns.sort((a, b) => compareText(a.field, b.field));
    this.#isSorted = true;
    return this.#columns;
  }
}
