import { setImmediate as yieldToOthers } from 'node:timers/promises';
import { idOf, resultId } from '@nlpql/evaluator';
import type { StoredResult } from '@nlpql/evaluator';
import { NO_GROUP } from '@nlpql/evaluator/memory';
import { type CodedValues, type ResultLines, valueAt } from '../job-writer.ts';
import { ColumnBuilder } from './column-builder.ts';
import { GroupNumbers } from './group-numbers.ts';
import { GrowingArray } from './growing-array.ts';
import { IdOrder } from './id-order.ts';
import type { JobIndex, StoredTable } from './job-index.ts';
import { READY_FIELDS, ReadyValues } from './ready-fields.ts';

class TableBuilder {
  readonly ids = new IdOrder();
  readonly offsets = new GrowingArray(Float64Array);
  readonly lengths = new GrowingArray(Uint32Array);
  readonly patients = new GrowingArray(Uint32Array);
  readonly documents = new GrowingArray(Uint32Array);
  readonly columns = READY_FIELDS.map((field) => ({ field, column: new ColumnBuilder() }));
}

const mapValues = <From, To>(
  { codes, values }: CodedValues<From>,
  map: (value: From | undefined) => To,
): CodedValues<To> => ({ codes, values: values.map(map) });

/** Builds a job's columns in one pass over its results. */
export class IndexBuilder {
  private readonly patients = new GroupNumbers();
  private readonly documents = new GroupNumbers();
  private readonly tables = new Map<string, TableBuilder>();
  private readonly ready = new ReadyValues();

  /** The result's JSON takes `length` bytes from `offset` in the results file. */
  add(result: StoredResult, offset: number, length: number): void {
    const table = this.tableOf(String(result.nlpql_feature));
    table.ids.add(resultId(result));
    table.offsets.push(offset);
    table.lengths.push(length);
    table.patients.push(this.patients.of(idOf(result.subject)));
    table.documents.push(this.documents.of(idOf(result.report_id)));
    for (const { field, column } of table.columns) column.add(this.ready.of(result, field));
  }

  /** The lines start at `offset` in the results file. */
  addLines(lines: ResultLines, offset: number): void {
    const { starts, lengths, ids, idLengths, features, patients, documents, columns } = lines;
    const tables = mapValues(features, (feature = '') => this.tableOf(feature));
    const patientNumbers = mapValues(patients, (id) => this.patients.of(id));
    const documentNumbers = mapValues(documents, (id) => this.documents.of(id));
    for (let i = 0, idStart = 0; i < starts.length; i++) {
      const table = valueAt(tables, i) as TableBuilder;
      const idEnd = idStart + (idLengths[i] ?? 0);
      table.ids.addBytes(ids, idStart, idEnd);
      idStart = idEnd + 1;
      table.offsets.push(offset + (starts[i] ?? 0));
      table.lengths.push(lengths[i] ?? 0);
      table.patients.push(valueAt(patientNumbers, i) ?? NO_GROUP);
      table.documents.push(valueAt(documentNumbers, i) ?? NO_GROUP);
      let at = 0;
      for (const values of columns) table.columns[at++]?.column.add(valueAt(values, i));
    }
  }

  private tableOf(feature: string): TableBuilder {
    let table = this.tables.get(feature);
    if (!table) this.tables.set(feature, (table = new TableBuilder()));
    return table;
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
