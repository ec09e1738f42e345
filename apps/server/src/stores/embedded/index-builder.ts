import { setImmediate as yieldToOthers } from 'node:timers/promises';
import { compareText, idOf, resultId } from '@nlpql/evaluator';
import type { StoredResult } from '@nlpql/evaluator';
import { columnValue, DAY_COLUMN, NO_GROUP } from '@nlpql/evaluator/memory';
import { ColumnBuilder } from './column-builder.ts';
import { GrowingArray } from './growing-array.ts';
import { IdOrder } from './id-order.ts';
import type { JobIndex, StoredTable } from './job-index.ts';

/** The fields that most expressions compare, and the day. Any other becomes a column when it is first used. */
const READY_FIELDS = ['value', 'dimension_X', 'dimension_Y', 'dimension_Z', DAY_COLUMN];

/** The built-in order is faster, and differs from `compareText` only past U+D7FF. */
function sorted(texts: readonly string[]): string[] {
  return texts.some((text) => /[\ud800-\uffff]/.test(text))
    ? texts.toSorted(compareText)
    : texts.toSorted();
}

/** Numbers the patients, or the documents, as they are first seen. */
class GroupNumbers {
  private readonly numbers = new Map<string, number>();
  private lastId: string | undefined;
  private lastNumber = NO_GROUP;

  of(value: unknown): number {
    const id = idOf(value);
    if (id === undefined) return NO_GROUP;
    if (id !== this.lastId) {
      const known = this.numbers.get(id);
      this.lastId = id;
      this.lastNumber = known ?? this.numbers.size;
      if (known === undefined) this.numbers.set(id, this.lastNumber);
    }
    return this.lastNumber;
  }

  /** The ids in order, and a function that turns their numbers into positions among them. */
  finish(): { ids: string[]; renumber: (numbers: Uint32Array) => Uint32Array } {
    const ids = sorted([...this.numbers.keys()]);
    const positions = new Uint32Array(ids.length);
    ids.forEach((id, position) => (positions[this.numbers.get(id) ?? 0] = position));
    const renumber = (number: number): number =>
      number === NO_GROUP ? number : (positions[number] ?? 0);
    return { ids, renumber: (numbers) => numbers.map(renumber) };
  }
}

class TableBuilder {
  readonly ids = new IdOrder();
  readonly offsets = new GrowingArray(Float64Array);
  readonly lengths = new GrowingArray(Uint32Array);
  readonly patients = new GrowingArray(Uint32Array);
  readonly documents = new GrowingArray(Uint32Array);
  readonly columns = READY_FIELDS.map((field) => ({ field, column: new ColumnBuilder() }));
}

/** Builds a job's columns in one pass over its results. */
export class IndexBuilder {
  private readonly patients = new GroupNumbers();
  private readonly documents = new GroupNumbers();
  private readonly tables = new Map<string, TableBuilder>();
  private readonly days = new Map<string, unknown>();

  /** The result's JSON takes `length` bytes from `offset` in the results file. */
  add(result: StoredResult, offset: number, length: number): void {
    const feature = String(result.nlpql_feature);
    let table = this.tables.get(feature);
    if (!table) this.tables.set(feature, (table = new TableBuilder()));
    table.ids.add(resultId(result));
    table.offsets.push(offset);
    table.lengths.push(length);
    table.patients.push(this.patients.of(result.subject));
    table.documents.push(this.documents.of(result.report_id));
    for (const { field, column } of table.columns)
      column.add(field === DAY_COLUMN ? this.dayOf(result) : columnValue(result, field));
  }

  /** A date that is text has the day that it starts with, and a job has few days for its size. */
  private dayOf(result: StoredResult): unknown {
    const { report_date: date } = result;
    if (typeof date !== 'string') return columnValue(result, DAY_COLUMN);
    const start = date.slice(0, 10);
    let day = this.days.get(start);
    if (day === undefined) {
      day = columnValue({ report_date: start }, DAY_COLUMN);
      if (day !== undefined) this.days.set(start, day);
    }
    return day ?? columnValue(result, DAY_COLUMN);
  }

  async finish(): Promise<JobIndex> {
    const patients = this.patients.finish();
    await yieldToOthers();
    const documents = this.documents.finish();
    const features = new Map<string, StoredTable>();
    for (const [feature, table] of this.tables) {
      await yieldToOthers();
      const order = table.ids.order();
      features.set(feature, {
        size: table.offsets.length,
        offsets: table.offsets.finish(order),
        lengths: table.lengths.finish(order),
        groups: {
          patient: patients.renumber(table.patients.finish(order)),
          document: documents.renumber(table.documents.finish(order)),
        },
        columns: new Map(table.columns.map(({ field, column }) => [field, column.finish(order)])),
      });
    }
    return { groupIds: { patient: patients.ids, document: documents.ids }, features };
  }
}
