import { counted } from '@nlpql/evaluator';
import type { Collection } from 'mongodb';
import { Failure } from '../../errors.ts';
import { type Connection, EXACT } from './connection.ts';
import { OURS, rowsOfJob } from './filters.ts';
import type { JobRecord } from './job-record.ts';

/** How many of a job's rows the workbench did not store. In an unmarked job it cannot tell, and says none. */
export async function othersRows(rows: Collection, { _id, unmarked }: JobRecord): Promise<number> {
  return unmarked ? 0 : rows.countDocuments({ ...rowsOfJob(_id), $nor: [OURS] }, EXACT);
}

/** Not a number, which ClarityNLP may yet give to a job of its own. */
async function freeIdLike({ results }: Connection, job: string): Promise<string> {
  for (let copy = 1; ; copy++) {
    const id = `${job.slice(0, 180)}-imported${copy > 1 ? `-${copy}` : ''}`;
    if (!(await results.findOne(rowsOfJob(id), EXACT))) return id;
  }
}

function notOurs(job: string, others: number): string {
  return `Job ${job} has ${counted(others, 'result')} that the workbench did not import or write`;
}

export async function refusedImport(
  connection: Connection,
  job: string,
  others: number,
): Promise<Failure> {
  const freeId = await freeIdLike(connection, job);
  const message = `${notOurs(job, others)}, so it is left as it is. Import under another job id, such as ${freeId}.`;
  return new Failure('forbidden', message, { detail: { cause: 'job-not-ours', job, freeId } });
}

export function refusedDeletion(job: string, others: number): Failure {
  const message = `${notOurs(job, others)}, so nothing was deleted. Once they are removed from MongoDB, or moved to another job id, the job can be deleted.`;
  return new Failure('forbidden', message, { detail: { cause: 'job-not-ours', job } });
}
