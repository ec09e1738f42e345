import { type Context, DATE_FIELDS, idOf } from '@nlpql/evaluator';
import { columnValue, DAY_COLUMN, type FeatureTable, NO_GROUP } from '@nlpql/evaluator/memory';
import { ColumnBuilder } from '../embedded/column-builder.ts';
import { GrowingArray } from '../embedded/growing-array.ts';

/** What an id or a distinct value takes besides its text: the string and its entry in a map. */
const ENTRY_BYTES = 64;

const bytesOfValue = (value: unknown): number =>
  ENTRY_BYTES +
  (typeof value === 'string'
    ? value.length
    : typeof value === 'object'
      ? JSON.stringify(value).length
      : 0);

/** Numbers the patients, or the documents, as they are first seen. Counting needs no order. */
export class Ids {
  readonly all: string[] = [];
  bytes = 0;
  private readonly numbers = new Map<string, number>();

  numberOf(value: unknown): number {
    const id = idOf(value);
    if (id === undefined) return NO_GROUP;
    let number = this.numbers.get(id);
    if (number === undefined) {
      this.numbers.set(id, (number = this.all.push(id) - 1));
      this.bytes += bytesOfValue(id);
    }
    return number;
  }
}

/** The stored fields that a column is made from. */
export const fieldsOf = (column: string): readonly string[] =>
  column === DAY_COLUMN ? DATE_FIELDS : [column];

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
    [subjects = [], reports = [], ...fields]: readonly (readonly unknown[])[],
    ids: Record<Context, Ids>,
  ): number {
    for (const subject of subjects) this.groups.patient.push(ids.patient.numberOf(subject));
    for (const report of reports) this.groups.document.push(ids.document.numberOf(report));
    let bytes = subjects.length * 4 * (2 + this.columns.size);
    for (const [name, column] of this.columns) {
      const own = fields.splice(0, fieldsOf(name).length);
      const known = column.values.length;
      for (let row = 0; row < subjects.length; row++) {
        const dates =
          name === DAY_COLUMN &&
          Object.fromEntries(DATE_FIELDS.map((field, i) => [field, own[i]?.[row]]));
        column.add(dates ? columnValue(dates, name) : (own[0]?.[row] ?? undefined));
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
