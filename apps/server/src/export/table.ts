/** Documents as CSV. The header is the union over all rows, so they wait in a spool until it is known. */
import { compareText, resultId, type StoredResult } from '@nlpql/evaluator';
import { stringify } from 'csv-stringify/sync';
import { writeCell } from '../import/index.ts';
import type { Prepared } from './prepared.ts';
import { Spool, type Stretch } from './spool.ts';

/** The header of a file with no rows. */
const BARE_COLUMNS = ['_id', 'job_id', 'nlpql_feature', 'report_id', 'subject'];
/** Excel needs it to read UTF-8. */
const BYTE_ORDER_MARK = '\uFEFF';
/** Where Excel splits at `;` or a tab, an unquoted cell would start a new one there. */
const CSV_OPTIONS = { record_delimiter: 'windows', quoted_match: /[\r\n;\t]/ } as const;

interface Column {
  readonly field: string;
  readonly index: number;
  /** The last value and its cell: most columns repeat themselves. */
  value: unknown;
  cell: string;
}

class Columns {
  readonly #byField = new Map<string, Column>();

  /** The document's cells, with the columns in the order first met. */
  cellsOf(document: StoredResult): (string | undefined)[] {
    const cells: (string | undefined)[] = [];
    for (const field of Object.keys(document)) {
      const column = this.#byField.get(field) ?? this.#add(field);
      const value = document[field];
      if (value !== column.value) [column.value, column.cell] = [value, writeCell(value, field)];
      cells[column.index] = column.cell;
    }
    return cells;
  }

  sorted(): Column[] {
    if (this.#byField.size === 0) for (const field of BARE_COLUMNS) this.#add(field);
    return [...this.#byField.values()].sort((a, b) => compareText(a.field, b.field));
  }

  #add(field: string): Column {
    const column = { field, index: this.#byField.size, value: null, cell: '' };
    this.#byField.set(field, column);
    return column;
  }
}

async function* csvOf(
  spool: Spool,
  columns: readonly Column[],
  stretches: readonly Stretch[],
): AsyncGenerator<string> {
  yield BYTE_ORDER_MARK + stringify([columns.map(({ field }) => writeCell(field))], CSV_OPTIONS);
  for (const stretch of stretches) {
    let unfinished = '';
    for await (const text of spool.read(stretch)) {
      const lines = (unfinished + text).split('\n');
      unfinished = lines.pop() ?? '';
      const rows = lines.map((line) => {
        const cells = JSON.parse(line) as (string | null)[];
        return columns.map(({ index }) => cells[index] ?? '');
      });
      yield stringify(rows, CSV_OPTIONS);
    }
  }
}

/** One CSV of blocks of documents, in the order given or by each block's first `_id`. */
export async function prepareTable(
  blocks: Iterable<AsyncIterable<StoredResult>>,
  order: 'given' | 'first id' = 'given',
): Promise<Prepared> {
  const columns = new Columns();
  const stretches: (Stretch & { readonly firstId: string })[] = [];
  let rows = 0;
  const spool = await Spool.filled(async (empty) => {
    for (const documents of blocks) {
      let firstId: string | undefined;
      for await (const document of documents) {
        firstId ??= resultId(document);
        rows++;
        await empty.add(`${JSON.stringify(columns.cellsOf(document))}\n`);
      }
      const start = stretches.at(-1)?.end ?? 0;
      if (firstId !== undefined) stretches.push({ start, end: await empty.flush(), firstId });
    }
  });
  if (order === 'first id') stretches.sort((a, b) => compareText(a.firstId, b.firstId));
  return {
    rows,
    content: () => csvOf(spool, columns.sorted(), stretches),
    close: () => spool.close(),
  };
}
