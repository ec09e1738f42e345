import { join } from 'node:path';
import { resultId, type StoredResult } from '@nlpql/evaluator';
import { withLock } from '../../workspace/lock.ts';
import { Addition, identityOf } from '../addition.ts';
import type { JobWriter, NewJob } from '../job-writer.ts';
import { inBatches } from '../result-writer.ts';
import type { JobReader } from '../store.ts';
import { everyResult, JobData } from './job-data.ts';

/** The job's results, and then those of `added` that it lacks. */
async function* joined(
  job: JobReader,
  added: JobReader,
  addition: Addition,
): AsyncGenerator<StoredResult> {
  const identities = new Map<string, string>();
  for await (const result of everyResult(job)) {
    identities.set(resultId(result), identityOf(result));
    yield result;
  }
  const existing = { identities: async () => identities, scan: (name: string) => job.scan(name) };
  for await (const batch of inBatches(everyResult(added))) {
    const outcomes = await addition.outcomes(batch, existing);
    for (const [i, result] of batch.entries()) {
      const outcome = outcomes[i];
      if (outcome === 'new') yield result;
      else if (typeof outcome === 'object') yield { ...result, _id: outcome.id };
    }
  }
}

/** Collects the new results by themselves, then swaps in a copy of the job that has them too. */
export async function addingWriter(
  workspace: string,
  { id, name }: NewJob,
  openJob: () => Promise<JobReader | undefined>,
): Promise<JobWriter> {
  const added = await JobData.create(workspace, id);
  const addition = new Addition(id);
  let count = 0;

  async function tryToJoin(): Promise<boolean> {
    addition.restart();
    const job = await openJob();
    if (!job) return added.publishOver(undefined, name);
    const copy = await JobData.create(workspace, id);
    try {
      await copy.addAll(joined(job, await added.read(), addition));
      return addition.repeats === count || (await copy.publishOver(job.version));
    } finally {
      await copy.discard();
    }
  }

  return {
    get notes() {
      return addition.notes;
    },
    get repeats() {
      return addition.repeats;
    },
    add: (batch) => {
      count += batch.length;
      return added.add(batch.map((incoming) => addition.admit(incoming)));
    },
    prepare: async () => {
      await added.finish();
    },
    commit: async () => {
      // Additions take turns, so only a replacement or a write can make one start again.
      const untilJoined = async (): Promise<void> =>
        (await tryToJoin()) ? undefined : untilJoined();
      await withLock(join(workspace, '.locks', 'additions'), untilJoined, Infinity);
      await added.discard();
    },
    abort: () => added.discard(),
  };
}
