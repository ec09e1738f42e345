import { compareText, fieldOf, single, type StoredResult } from '@nlpql/evaluator';
import {
  type Block,
  blocksOf,
  isWorkbenchResult,
  type RowResult,
} from '@nlpql/evaluator/documents';
import { dateOf, isoTextOf } from '../import/cells/print-python.ts';
import { asImported } from './as-imported.ts';
import { computedFields } from './documents.ts';
import type { Evaluation } from './evaluation.ts';
import type { Prepared } from './prepared.ts';
import type { Row } from './table-columns.ts';
import { prepareTable } from './table.ts';

export type CsvKind = 'main' | 'intermediate';

/** When the row's last result was stored. The time of day would make two exports differ. */
function latestDate(row: readonly RowResult[]): unknown {
  let latest: unknown;
  let latestTime = -Infinity;
  const consider = (value: unknown): void => {
    const time = dateOf(value)?.getTime() ?? -Infinity;
    if (time > latestTime) [latest, latestTime] = [value, time];
  };
  for (const { result } of row) {
    for (const value of [result.inserted_date, result.job_date]) {
      if (Array.isArray(value)) value.forEach(consider);
      else consider(value);
    }
  }
  return latest === undefined ? null : { $date: isoTextOf(latest) };
}

async function* blockDocuments(evaluation: Evaluation, block: Block): AsyncGenerator<Row> {
  const { name, final, stored, derivations } = block;
  if (stored) {
    for await (const result of evaluation.job.scan(name, evaluation.signal)) {
      const isRecomputed = derivations.length > 0 && isWorkbenchResult(result);
      if (isRecomputed) continue;
      evaluation.disclosure?.addResult(result);
      yield result.phenotype_final === final ? result : { ...result, phenotype_final: final };
    }
  }
  const adapt = final ? undefined : asImported;
  yield* computedFields(evaluation, block, { dateOf: latestDate, adapt });
}

/** A file's final blocks, or its others. */
export function prepareCsv(evaluation: Evaluation, kind: CsvKind): Promise<Prepared> {
  const blocks = blocksOf(evaluation.compilation).filter(
    ({ final }) => final === (kind === 'main'),
  );
  return prepareTable(blocks.map((block) => blockDocuments(evaluation, block)));
}

function isFinal(result: StoredResult): boolean {
  const value = single(fieldOf(result, 'phenotype_final'));
  return value === true || (typeof value === 'string' && value.toLowerCase() === 'true');
}

/** A job's stored results, by their `phenotype_final`, with the features in the order stored. */
export async function prepareStoredCsv(
  { job, signal, disclosure }: Omit<Evaluation, 'compilation'>,
  kind: CsvKind,
): Promise<Prepared> {
  async function* resultsOf(feature: string): AsyncGenerator<StoredResult> {
    for await (const result of job.scan(feature, signal)) {
      if (isFinal(result) !== (kind === 'main')) continue;
      disclosure?.addResult(result);
      yield result;
    }
  }
  const features = [...(await job.features(signal)).keys()].sort(compareText);
  return prepareTable(features.map(resultsOf), 'first id');
}
