/** Documents as CSV. The header is the union over all rows, so they wait in a spool until it is known. */
import { compareText, resultId, type StoredResult } from '@nlpql/evaluator';
import type { Chunk, Prepared } from './prepared.ts';
import { Spool, type Stretch } from './spool.ts';
import { type Row, TableColumns } from './table-columns.ts';
import { widened } from './widen-csv.ts';

/** The header of a file with no rows. */
const BARE_HEADER = '_id,job_id,nlpql_feature,report_id,subject\r\n';
/** Excel needs it to read UTF-8. */
const BYTE_ORDER_MARK = '\uFEFF';

/** Lines of one block that were written while `known` columns had been met. */
interface Part extends Stretch {
  readonly known: number;
  /** The `_id` that its block starts with. */
  readonly firstId: string;
}

async function* csvOf(
  spool: Spool,
  columns: TableColumns,
  parts: readonly Part[],
): AsyncGenerator<Chunk> {
  yield BYTE_ORDER_MARK + (columns.size > 0 ? columns.header() : BARE_HEADER);
  for (const part of parts) yield* widened(spool.read(part), columns.gapsFor(part.known));
}

const firstIdOf = (row: Row): string =>
  resultId(row instanceof Map ? { _id: row.get('_id') } : (row as StoredResult));

/** One CSV of blocks of documents, in the order given or by each block's first `_id`. */
export async function prepareTable(
  blocks: Iterable<AsyncIterable<Row>>,
  order: 'given' | 'first id' = 'given',
): Promise<Prepared> {
  const columns = new TableColumns();
  const parts: Part[] = [];
  let rows = 0;
  const spool = await Spool.filled(async (empty) => {
    const endPart = (known: number, firstId = ''): void => {
      const start = parts.at(-1)?.end ?? 0;
      if (empty.size > start) parts.push({ start, end: empty.size, known, firstId });
    };
    for (const block of blocks) {
      let firstId: string | undefined;
      for await (const row of block) {
        firstId ??= firstIdOf(row);
        rows++;
        const known = columns.size;
        const line = columns.lineOf(row);
        if (columns.size > known) endPart(known, firstId);
        if (!empty.add(line)) await empty.flush();
      }
      endPart(columns.size, firstId);
    }
  });
  if (order === 'first id') parts.sort((a, b) => compareText(a.firstId, b.firstId));
  return { rows, content: () => csvOf(spool, columns, parts), close: () => spool.close() };
}
