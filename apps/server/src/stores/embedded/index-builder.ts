import { setImmediate as yieldToOthers } from 'node:timers/promises';
import { idOf, resultId } from '@nlpql/evaluator';
import type { StoredResult } from '@nlpql/evaluator';
import { NO_GROUP } from '@nlpql/evaluator/memory';
import { type CodedValues, type ResultLines, startOfId } from '../job-writer.ts';
import { ValueCodes } from './column-builder.ts';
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
  /** Of each of the `READY_FIELDS`. */
  readonly codes = READY_FIELDS.map(() => new GrowingArray(Uint32Array));
}

/** The number of each line's value. It asks once for each distinct value. */
function numbersOf({ codes, values }: CodedValues<unknown>, numbering: ValueCodes): Uint32Array {
  const known = values.map((value) => numbering.of(value));
  const numbers = new Uint32Array(codes.length);
  for (let i = 0; i < codes.length; i++) numbers[i] = known[codes[i] ?? 0] ?? 0;
  return numbers;
}

/** Builds a job's columns in one pass over its results. */
export class IndexBuilder {
  private readonly patients = new GroupNumbers();
  private readonly documents = new GroupNumbers();
  private readonly tables = new Map<string, TableBuilder>();
  /** The features share these until the end: one table of values is much quicker than one each. */
  private readonly columns = READY_FIELDS.map((field) => ({ field, values: new ValueCodes() }));
  private readonly ready = new ReadyValues();

  /** The result's JSON takes `length` bytes from `offset` in the results file. */
  add(result: StoredResult, offset: number, length: number): void {
    const table = this.tableOf(String(result.nlpql_feature));
    table.ids.add(resultId(result));
    table.offsets.push(offset);
    table.lengths.push(length);
    table.patients.push(this.patients.of(idOf(result.subject)));
    table.documents.push(this.documents.of(idOf(result.report_id)));
    let at = 0;
    for (const { field, values } of this.columns)
      table.codes[at++]?.push(values.of(this.ready.of(result, field)));
  }

  /** The lines start at `offset` in the results file. */
  addLines(lines: ResultLines, offset: number): void {
    const { starts, lengths, ids, features, patients, documents, columns } = lines;
    const tables = features.values.map((feature = '') => this.tableOf(feature));
    const patientNumbers = this.patients.ofEach(patients);
    const documentNumbers = this.documents.ofEach(documents);
    const codes = this.columns.map(({ values }, at) =>
      numbersOf(columns[at] as CodedValues<unknown>, values),
    );
    for (let i = 0; i < starts.length; i++) {
      const table = tables[features.codes[i] ?? 0] as TableBuilder;
      table.ids.addUnits(ids.units, startOfId(ids, i), ids.ends[i] ?? 0);
      table.offsets.push(offset + (starts[i] ?? 0));
      table.lengths.push(lengths[i] ?? 0);
      table.patients.push(patientNumbers[i] ?? NO_GROUP);
      table.documents.push(documentNumbers[i] ?? NO_GROUP);
      for (let at = 0; at < codes.length; at++) table.codes[at]?.push(codes[at]?.[i] ?? 0);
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
        columns: new Map(
          this.columns.map(({ field, values }, at) => [
            field,
            values.narrow(table.codes[at]?.finish(order) ?? new Uint32Array()),
          ]),
        ),
      });
    }
    return { groupIds: { patient: patients.ids, document: documents.ids }, features };
  }
}
