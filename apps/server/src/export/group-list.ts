import { type Context, CONTEXT_FIELDS, type GroupQuery } from '@nlpql/evaluator';
import type { Evaluation } from './evaluation.ts';
import type { Prepared } from './prepared.ts';
import { sheetAsCsv } from './sheet-csv.ts';

/** The patients or documents that pass a formula, as a CSV of one column. */
export async function prepareGroupList(
  { job, signal, disclosure }: Omit<Evaluation, 'compilation'>,
  context: Context,
  query: GroupQuery,
): Promise<Prepared> {
  const cohort = await job.cohort(context, query, signal);
  const ids = await cohort.ids({ offset: 0, limit: cohort.total }, signal);
  for (const id of ids) disclosure?.addGroup(context, id);
  const lines = ids.map((id) => [id]);
  return sheetAsCsv({ header: [CONTEXT_FIELDS[context]], size: ids.length, lines }, 'Excel');
}
