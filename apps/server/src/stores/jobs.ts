import { excerpt } from '@nlpql/evaluator';
import { Failure } from '../errors.ts';

export function noSuchJob(id: string): Failure {
  return new Failure('not-found', `There is no job ${excerpt(id)}.`);
}

export function jobExists(id: string): Failure {
  return new Failure(
    'conflict',
    `Job ${id} already exists. Replace it (--replace), or give the new one another id (--job).`,
    { detail: { cause: 'job-exists', job: id } },
  );
}

export function notImported(id: string): Failure {
  return new Failure(
    'forbidden',
    `Job ${id} was not imported by the workbench, which leaves it as it is.`,
  );
}

/** An id has to fit in an address, a file name's stem and a line of output. */
export function checkJobId(id: string): void {
  if (id.length <= 200 && !/^\.{0,2}$|\p{Cc}|\p{Cs}/u.test(id)) return;
  throw new Failure(
    'invalid-input',
    `"${excerpt(id)}" cannot be a job's id. Give another (--job).`,
  );
}

/** ClarityNLP numbers its jobs upward, so the highest id is the newest. */
export function newestFirst(a: { id: string }, b: { id: string }): number {
  return b.id.localeCompare(a.id, 'en', { numeric: true });
}

export function jobChanged(id: string): Failure {
  return new Failure('unavailable', `Job ${id} changed while it was being read. Run it again.`);
}
