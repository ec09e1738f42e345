/** Sorts the rows of a reply by feature, and gives their fields as columns. */
import { single } from '@nlpql/evaluator';
import type { ColumnBatch, ColumnValues } from '../store.ts';
import { RawCells } from './raw-cells.ts';

const RECENT_FEATURES = 256;

/** One field of some of the rows. */
class Column implements ColumnValues {
  readonly length: number;
  readonly #cells: RawCells;
  readonly #firstCells: readonly number[];
  readonly #field: number;

  constructor(cells: RawCells, firstCells: readonly number[], field: number) {
    this.length = firstCells.length;
    this.#cells = cells;
    this.#firstCells = firstCells;
    this.#field = field;
  }

  at(row: number): unknown {
    return this.#cells.valueAt((this.#firstCells[row] ?? 0) + this.#field);
  }

  hashText(row: number, words: Int32Array, at: number): boolean {
    return this.#cells.hashText((this.#firstCells[row] ?? 0) + this.#field, words, at);
  }
}

/** The first cell of each row, which is its feature, by that feature's name. */
function byFeature(cells: RawCells): Map<string | undefined, number[]> {
  const features = new Map<string | undefined, number[]>();
  const recent = Array.from<{ cell: number; rows: number[] } | undefined>({
    length: RECENT_FEATURES,
  });
  for (let cell = 0; cell < cells.rows * cells.width; cell += cells.width) {
    const slot = cells.outlineOf(cell) % RECENT_FEATURES;
    let known = recent[slot];
    if (!known || !cells.haveSameText(known.cell, cell)) {
      const value = single(cells.valueAt(cell));
      const name = typeof value === 'string' ? value : undefined;
      known = recent[slot] = { cell, rows: features.get(name) ?? [] };
      features.set(name, known.rows);
    }
    known.rows.push(cell);
  }
  return features;
}

/** Of a BSON array of rows, these fields as columns, for each feature. A row names it in `featureField`. */
export function readColumns(
  bytes: Buffer,
  featureField: string,
  fields: readonly string[],
): ColumnBatch[] {
  const distinct = [...new Set([featureField, ...fields])];
  const cells = new RawCells(bytes, distinct);
  return [...byFeature(cells)].map(([feature, rows]) => ({
    feature,
    columns: fields.map((field) => new Column(cells, rows, distinct.indexOf(field))),
  }));
}
