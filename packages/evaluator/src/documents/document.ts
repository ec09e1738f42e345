import { DATE_FIELDS, dayOf, printDay, resultDate } from '../dates.ts';
import type { Context } from '../syntax/tree.ts';
import { CONTEXT_FIELDS, resultId } from '../values.ts';
import type { StoredResult } from '../values.ts';
import { resultDisplay } from './display.ts';
import { gatherFields, spreadLists } from './gather.ts';
import { historyEntry } from './history.ts';
import { WORKBENCH_OWNER } from './owner.ts';
import { itemsIn } from './row-result.ts';
import type { RowResult } from './row-result.ts';

/** What a document says that its row's results do not. Values are Extended JSON. */
export interface Heading {
  readonly id: unknown;
  readonly job: number | string;
  readonly date: unknown;
  readonly name: string;
  readonly final: boolean;
  readonly math: boolean;
  /** It rests on time, so a later file may ask for its day. */
  readonly timed?: boolean;
  /** The expression as written. */
  readonly text: string;
  readonly context: Context;
  /** The patient's or document's id. */
  readonly group: string;
  readonly tuple?: string;
}

/** A row's day is its first result's. If that came from a later field, its partner's date would win. */
function keepDay(fields: Map<string, unknown>, [first]: readonly RowResult[]): void {
  const day = dayOf(first && resultDate(first.result));
  const dates = Object.fromEntries(DATE_FIELDS.map((field) => [field, fields.get(field)]));
  if (Number.isNaN(day) || dayOf(resultDate(dates)) === day) return;
  const others = dates.report_date;
  fields.set('report_date', Array.isArray(others) ? [printDay(day), ...others] : printDay(day));
}

/** One row as ClarityNLP's result document. */
export function resultDocument(row: readonly RowResult[], heading: Heading): StoredResult {
  return Object.fromEntries(resultFields(row, heading));
}

/** The fields of that document, in its order. */
export function resultFields(row: readonly RowResult[], heading: Heading): Map<string, unknown> {
  const contextField = CONTEXT_FIELDS[heading.context];
  const gathered = gatherFields(row).set(contextField, heading.group);
  if (heading.tuple !== undefined) gathered.set('tuple', heading.tuple);
  const fields = heading.final ? spreadLists(gathered) : gathered;
  if (heading.final) {
    for (const [i, { feature, result }] of row.entries()) {
      fields.set(`_ids_${i + 1}`, resultId(result)).set(`nlpql_features_${i + 1}`, feature);
    }
  } else fields.set('history', row.map(historyEntry));
  if (heading.timed) keepDay(fields, row);
  fields
    .set('_id', heading.id)
    .set('job_id', heading.job)
    .set('phenotype_id', itemsIn(row, 'phenotype_id')[0] ?? null)
    .set('owner', WORKBENCH_OWNER)
    .set('job_date', heading.date)
    .set('nlpql_feature', heading.name)
    .set('phenotype_final', heading.final)
    .set('raw_definition_text', heading.text)
    .set('context_type', contextField)
    .set('pipeline_type', heading.math ? 'EvalMathExpr' : 'EvalLogicExpr')
    .set('result_display', resultDisplay(row));
  return fields;
}
