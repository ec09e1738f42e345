/** Documents as CSV. The header is the union over all rows, so they wait in a spool until it is known. */
import { compareText } from '@nlpql/evaluator';
import type { Chunk, Prepared } from './prepared.ts';
import { Spool, type Stretch } from './spool.ts';
import { idOfRow, type Row, TableColumns } from './table-columns.ts';
import { widened } from './widen-csv.ts';
import type { WrittenLines } from './written-lines.ts';

/** The header of a file with no rows. */
const BARE_HEADER = '_id,job_id,nlpql_feature,report_id,subject\r\n';
/** Excel needs it to read UTF-8. */
const BYTE_ORDER_MARK = '\uFEFF';

/** Rows that are CSV already. It is a class because a document can have any fields. */
export class LinesPiece {
  readonly written: WrittenLines;

  constructor(written: WrittenLines) {
    this.written = written;
  }
}

export type TablePiece = Row | LinesPiece;

/** Lines of one block that have the first `known` of the `fields`. */
interface Part extends Stretch {
  readonly fields: readonly string[];
  readonly known: number;
  /** Its block's place among those given. */
  readonly block: number;
  /** The `_id` that its block starts with. */
  readonly firstId: string;
}

async function* csvOf(
  spool: Spool,
  columns: TableColumns,
  parts: readonly Part[],
): AsyncGenerator<Chunk> {
  yield BYTE_ORDER_MARK + (columns.size > 0 ? columns.header() : BARE_HEADER);
  for (const part of parts)
    yield* widened(spool.read(part), columns.gapsFor(part.fields.slice(0, part.known)));
}

/** Puts lines into a spool, and notes which columns each stretch of them has. */
class TableWriter {
  readonly columns = new TableColumns();
  readonly parts: Part[] = [];
  rows = 0;
  #block = 0;
  #firstId: string | undefined;

  async addBlock(spool: Spool, block: AsyncIterable<TablePiece>, place: number): Promise<void> {
    const { columns } = this;
    this.#block = place;
    this.#firstId = undefined;
    for await (const piece of block) {
      if (piece instanceof LinesPiece) {
        await this.#addLines(spool, piece.written);
        continue;
      }
      this.#firstId ??= idOfRow(piece);
      this.rows++;
      const known = columns.size;
      const line = columns.lineOf(piece);
      if (columns.size > known) this.#endPart(spool.size, columns.fields, known);
      if (!spool.add(`${line}\r\n`)) await spool.flush();
    }
    this.#endPart(spool.size, columns.fields, columns.size);
  }

  async #addLines(
    spool: Spool,
    { lines, fields, stretches, rows, firstId }: WrittenLines,
  ): Promise<void> {
    const { columns } = this;
    const start = spool.size;
    this.#endPart(start, columns.fields, columns.size);
    this.#firstId ??= firstId;
    this.rows += rows;
    columns.include(fields);
    for (const { end, known } of stretches)
      this.#endPart(start + end, known === columns.size ? columns.fields : fields, known);
    await spool.addBytes(lines);
  }

  #endPart(end: number, fields: readonly string[], known: number): void {
    const block = this.#block;
    const last = this.parts.at(-1);
    const start = last?.end ?? 0;
    if (end === start) return;
    const goesOn = last?.fields === fields && last.known === known && last.block === block;
    if (goesOn) this.parts[this.parts.length - 1] = { ...last, end };
    else this.parts.push({ start, end, fields, known, block, firstId: this.#firstId ?? '' });
  }
}

/** One CSV of blocks of documents, in the order given or by each block's first `_id`. */
export async function prepareTable(
  blocks: readonly AsyncIterable<TablePiece>[],
  order: 'given' | 'first id' = 'given',
): Promise<Prepared> {
  const writer = new TableWriter();
  const spool = await Spool.filled(async (empty) => {
    // A define has the columns of the features before it, so this order leaves few lines to widen.
    for (const [place, block] of [...blocks.entries()].toReversed())
      await writer.addBlock(empty, block, place);
  });
  const { columns, parts, rows } = writer;
  parts.sort((a, b) => a.block - b.block);
  if (order === 'first id') parts.sort((a, b) => compareText(a.firstId, b.firstId));
  return { rows, content: () => csvOf(spool, columns, parts), close: () => spool.close() };
}
