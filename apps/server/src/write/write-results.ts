import { blocksOf } from '@nlpql/evaluator/documents';
import { Failure } from '../errors.ts';
import { computedDocuments } from '../export/documents.ts';
import type { Evaluation } from '../export/evaluation.ts';
import type { Written } from '../stores/result-writer.ts';
import type { Store } from '../stores/store.ts';

/** Writes the rows of each expression define that can run into the job. */
export async function writeResults(store: Store, evaluation: Evaluation): Promise<Written[]> {
  const now = { $date: new Date().toISOString() };
  const defines = blocksOf(evaluation.compilation)
    .filter(({ derivations }) => derivations.length > 0)
    .map((block) => ({
      name: block.name,
      documents: computedDocuments(evaluation, block, { dateOf: () => now }),
    }));
  if (defines.length === 0) {
    throw new Failure('invalid-input', 'No expression define can run, so nothing was written.');
  }
  return store.writeResults(evaluation.job, defines, evaluation.signal);
}
