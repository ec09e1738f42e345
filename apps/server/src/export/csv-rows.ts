/** What the main and the intermediate CSV hold, on whichever thread they are written. */
import { fieldOf, single, type StoredResult } from '@nlpql/evaluator';
import { isWorkbenchResult, type RowResult } from '@nlpql/evaluator/documents';
import { isoTextOf } from '../import/cells/print-python.ts';
import type { Disclosure } from '../workspace/disclosure.ts';
import { asImported } from './as-imported.ts';
import { DocumentMaker, type Statement } from './documents.ts';

/** When the row's last result was stored. The time of day would make two exports differ. */
function latestDate(row: readonly RowResult[]): unknown {
  let latest: string | undefined;
  const consider = (value: unknown): void => {
    const text = isoTextOf(value);
    if (text && (!latest || (text !== latest && Date.parse(text) > Date.parse(latest))))
      latest = text;
  };
  for (const { result } of row) {
    for (const value of [result.inserted_date, result.job_date]) {
      if (Array.isArray(value)) value.forEach(consider);
      else consider(value);
    }
  }
  return latest === undefined ? null : { $date: latest };
}

export function csvDocumentMaker(
  statement: Statement,
  rowsBefore: number,
  disclosure?: Disclosure,
): DocumentMaker {
  const adapt = statement.final ? undefined : asImported;
  return new DocumentMaker(statement, rowsBefore, { dateOf: latestDate, adapt }, disclosure);
}

/** Which of a feature's stored results go into a CSV, and as what. */
export interface StoredRule {
  readonly final: boolean;
  /**
   * `all` are marked with `final`, and so are those `not recomputed`, which leaves out the
   * workbench's own. Those `marked so` say `final` of themselves.
   */
  readonly takes: 'all' | 'not recomputed' | 'marked so';
}

function isFinal(result: StoredResult): boolean {
  const value = single(fieldOf(result, 'phenotype_final'));
  return value === true || (typeof value === 'string' && value.toLowerCase() === 'true');
}

export function storedRow(
  result: StoredResult,
  { final, takes }: StoredRule,
  disclosure?: Disclosure,
): StoredResult | undefined {
  if (takes === 'marked so' && isFinal(result) !== final) return undefined;
  if (takes === 'not recomputed' && isWorkbenchResult(result)) return undefined;
  disclosure?.addResult(result);
  const isMarked = takes === 'marked so' || result.phenotype_final === final;
  return isMarked ? result : { ...result, phenotype_final: final };
}
