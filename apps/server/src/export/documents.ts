import type { StoredResult } from '@nlpql/evaluator';
import { type Block, resultFields, type RowResult } from '@nlpql/evaluator/documents';
import { walkCohort } from '../engine/walk.ts';
import { jobDigits, storedJobId } from '../import/job-id.ts';
import type { Evaluation } from './evaluation.ts';
import { Tuples } from './tuples.ts';

export interface DocumentOptions {
  /** A document's `job_date`. */
  readonly dateOf: (row: readonly RowResult[]) => unknown;
  /** Applied to each result before it is used. */
  readonly adapt?: (result: StoredResult) => StoredResult;
}

/**
 * ObjectIds that depend only on the job, the name and the row's place, and sort in row order.
 * The letter keeps a spreadsheet from reading one as a number.
 */
export function rowIds(job: string, name: string): () => { $oid: string } {
  const prefix = `0a${jobDigits(`${job}\0${name}`, 14)}`;
  let count = 0;
  return () => ({ $oid: prefix + (++count).toString(16).padStart(8, '0') });
}

/** A document for each row of the block's expressions. */
export async function* computedDocuments(
  ...given: Parameters<typeof computedFields>
): AsyncGenerator<StoredResult> {
  for await (const fields of computedFields(...given)) yield Object.fromEntries(fields);
}

/** The fields of each of those documents. A table needs no more, and making an object is slow. */
export async function* computedFields(
  evaluation: Evaluation,
  { name, final, derivations }: Block,
  { dateOf, adapt }: DocumentOptions,
): AsyncGenerator<ReadonlyMap<string, unknown>> {
  const { job, compilation, signal, disclosure } = evaluation;
  const { context } = compilation;
  const nextId = rowIds(job.id, name);
  const jobId = storedJobId(job.id);
  for (const { clause, math, timed, text, tuple: template } of derivations) {
    const tuples = template && new Tuples(evaluation, template);
    try {
      for await (const { id: group, rows } of walkCohort(job, context, clause, { signal })) {
        disclosure?.addGroup(context, group);
        let index = 0;
        for (const stored of rows) {
          signal?.throwIfAborted();
          if (context === 'document')
            for (const { result } of stored) disclosure?.addResult(result);
          const row = adapt
            ? stored.map(({ feature, result }) => ({ feature, result: adapt(result) }))
            : stored;
          const tuple = tuples && (await tuples.fill(group, row, index++));
          const [id, date] = [nextId(), dateOf(row)];
          const heading = {
            id,
            job: jobId,
            date,
            name,
            final,
            math,
            timed,
            text,
            context,
            group,
            tuple,
          };
          yield resultFields(row, heading);
        }
      }
    } finally {
      await tuples?.close();
    }
  }
}
