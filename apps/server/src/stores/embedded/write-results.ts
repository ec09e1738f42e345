import { isWorkbenchResult } from '@nlpql/evaluator/documents';
import { withLock } from '../../workspace/lock.ts';
import { jobChanged } from '../jobs.ts';
import { type ComputedResults, IdRun, inBatches, type Written } from '../result-writer.ts';
import type { JobReader, Store } from '../store.ts';

/** Copies the job with the new documents in place of our old ones, and swaps the copy in at once. */
export async function writeIntoFiles(
  { store, lock }: { readonly store: Store; readonly lock: string },
  job: JobReader,
  defines: readonly ComputedResults[],
  signal?: AbortSignal,
): Promise<Written[]> {
  const { id } = job;
  const counts = new Map(
    defines.map(({ name }) => [name, { name, written: 0, replaced: 0, others: 0 }]),
  );
  async function* results(): ComputedResults['documents'] {
    for (const feature of (await job.features(signal)).keys()) {
      const count = counts.get(feature);
      for await (const result of job.scan(feature, signal)) {
        const isReplaced = count !== undefined && isWorkbenchResult(result);
        if (count) count[isReplaced ? 'replaced' : 'others']++;
        if (!isReplaced) yield result;
      }
    }
    const ids = new IdRun();
    for (const { name, documents } of defines) {
      const count = counts.get(name);
      for await (const document of ids.label(documents)) {
        if (count) count.written++;
        yield document;
      }
    }
  }

  const name = (await store.jobs()).jobs.find((each) => each.id === id)?.name;
  const writer = await store.createJob({ id, name, replace: true });
  try {
    for await (const batch of inBatches(results())) {
      await writer.add(batch.map((result) => ({ result })));
    }
    await writer.prepare();
    await withLock(lock, async () => {
      signal?.throwIfAborted();
      // The copy would undo whatever changed the job since it was opened.
      if ((await store.open(id)).version !== job.version) throw jobChanged(id);
      await writer.commit();
    });
  } catch (error) {
    await writer.abort().catch(() => undefined);
    throw error;
  }
  return [...counts.values()];
}
