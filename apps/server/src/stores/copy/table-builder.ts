import { type Context, DATE_FIELDS, idOf } from '@nlpql/evaluator';
import { columnValue, DAY_COLUMN, type FeatureTable, NO_GROUP } from '@nlpql/evaluator/memory';
import { hashKey, KEY_WORDS, type KeyTable } from '../../key-table.ts';
import { ColumnBuilder } from '../embedded/column-builder.ts';
import { GrowingArray } from '../embedded/growing-array.ts';
import type { ColumnValues } from '../store.ts';

/** What a distinct value takes besides its text: the string and its entry in a map. */
const ENTRY_BYTES = 64;

const bytesOfValue = (value: unknown): number =>
  ENTRY_BYTES +
  (typeof value === 'string'
    ? value.length
    : typeof value === 'object'
      ? JSON.stringify(value).length
      : 0);

/** The stored fields that a column is made from. */
export const fieldsOf = (column: string): readonly string[] =>
  column === DAY_COLUMN ? DATE_FIELDS : [column];

/** The number of each row's patient or document. Counting needs no order, and not the ids themselves. */
export function groupsOf(ids: ColumnValues, known: KeyTable): Uint32Array {
  const words = new Int32Array(ids.length * KEY_WORDS);
  const groups = new Uint32Array(ids.length);
  for (let row = 0; row < groups.length; row++) {
    if (ids.hashText?.(row, words, row * KEY_WORDS)) continue;
    const id = idOf(ids.at(row));
    if (id === undefined) groups[row] = NO_GROUP;
    else hashKey(id, 0, words, row * KEY_WORDS);
  }
  // In a loop of their own, the processor waits for several reads of the table at once.
  for (let row = 0; row < groups.length; row++)
    if (groups[row] !== NO_GROUP) groups[row] = known.numberOf(words, row * KEY_WORDS);
  return groups;
}

/** Builds one feature's table from batches of `subject`, `report_id` and the columns' fields. */
export class TableBuilder {
  private readonly groups = {
    patient: new GrowingArray(Uint32Array),
    document: new GrowingArray(Uint32Array),
  };
  private readonly columns: ReadonlyMap<string, ColumnBuilder>;

  constructor(columns: readonly string[]) {
    this.columns = new Map(columns.map((column) => [column, new ColumnBuilder()]));
  }

  /** Gives roughly how many bytes the batch added, apart from ids. */
  add(
    [subjects = [], reports = [], ...fields]: readonly ColumnValues[],
    ids: Record<Context, KeyTable>,
  ): number {
    this.groups.patient.append(groupsOf(subjects, ids.patient));
    this.groups.document.append(groupsOf(reports, ids.document));
    let bytes = subjects.length * 4 * (2 + this.columns.size);
    for (const [name, column] of this.columns) {
      const own = fields.splice(0, fieldsOf(name).length);
      const known = column.values.length;
      for (let row = 0; row < subjects.length; row++) {
        const dates =
          name === DAY_COLUMN &&
          Object.fromEntries(DATE_FIELDS.map((field, i) => [field, own[i]?.at(row)]));
        column.add(dates ? columnValue(dates, name) : (own[0]?.at(row) ?? undefined));
      }
      for (const value of column.values.slice(known)) bytes += bytesOfValue(value);
    }
    return bytes;
  }

  finish(): FeatureTable {
    const { patient, document } = this.groups;
    return {
      size: patient.length,
      groups: { patient: patient.finish(), document: document.finish() },
      columns: new Map([...this.columns].map(([name, column]) => [name, column.finish()])),
    };
  }
}
