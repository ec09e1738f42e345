import type { StoredResult } from '@nlpql/evaluator';
import { blocksOf } from '@nlpql/evaluator/documents';
import { Failure } from '../errors.ts';
import { computedDocuments } from '../export/documents.ts';
import type { Evaluation } from '../export/evaluation.ts';
import type { ComputedResults, Written } from '../stores/result-writer.ts';
import type { Store } from '../stores/store.ts';

/** The results of the tasks that were run, so that the job stands without its notes. */
function taskResults({ job, compilation, signal, disclosure }: Evaluation): ComputedResults[] {
  async function* documents(name: string): AsyncGenerator<StoredResult> {
    for await (const result of job.scan(name, signal)) {
      disclosure?.addResult(result);
      yield result;
    }
  }
  return [...compilation.tasks.values()]
    .filter(({ state }) => state === 'run')
    .map(({ name }) => ({ name, task: true, documents: documents(name) }));
}

/** Writes each task that was run, and the rows of each expression define that can run. */
export async function writeResults(store: Store, evaluation: Evaluation): Promise<Written[]> {
  const now = { $date: new Date().toISOString() };
  const defines = blocksOf(evaluation.compilation)
    .filter(({ derivations }) => derivations.length > 0)
    .map((block) => ({
      name: block.name,
      documents: computedDocuments(evaluation, block, { dateOf: () => now }),
    }));
  const all = [...taskResults(evaluation), ...defines];
  if (all.length === 0) {
    throw new Failure('invalid-input', 'No expression define can run, so nothing was written.');
  }
  return store.writeResults(evaluation.job, all, evaluation.signal);
}
