import { fieldOf, resultId } from '@nlpql/evaluator';
import { jobChanged } from '../jobs.ts';
import { type ComputedResults, IdRun, ownerOf, type Written } from '../result-writer.ts';
import type { JobReader } from '../store.ts';
import { JobData } from './job-data.ts';

/** Copies the job with the new documents in place of our old ones, and swaps the copy in at once. */
export async function writeIntoFiles(
  workspace: string,
  job: JobReader,
  defines: readonly ComputedResults[],
  signal?: AbortSignal,
): Promise<Written[]> {
  const writes = defines.map((define) => ({
    define,
    count: { name: define.name, written: 0, replaced: 0, others: 0 },
  }));
  async function* results(): ComputedResults['documents'] {
    // A task's results keep their ids, and the job may have imported the same ones.
    const keptIds = new Set<string>();
    for (const feature of (await job.features(signal)).keys()) {
      const named = writes.filter(({ define }) => define.name === feature);
      for await (const result of job.scan(feature, signal)) {
        const replacing = named.find(({ define }) => ownerOf(define) === fieldOf(result, 'owner'));
        if (replacing) {
          replacing.count.replaced++;
          continue;
        }
        for (const { define, count } of named) {
          count.others++;
          if (define.task) keptIds.add(resultId(result));
        }
        yield result;
      }
    }
    const ids = new IdRun();
    for (const { define, count } of writes) {
      for await (const document of ids.label(define)) {
        count.written++;
        if (!(define.task && keptIds.has(resultId(document)))) yield document;
      }
    }
  }

  const copy = await JobData.create(workspace, job.id);
  try {
    await copy.addAll(results());
    signal?.throwIfAborted();
    if (!(await copy.publishOver(job.version || undefined))) throw jobChanged(job.id);
  } catch (error) {
    await copy.discard().catch(() => undefined);
    throw error;
  }
  return writes.map(({ count }) => count);
}
