import { setImmediate as breathe } from 'node:timers/promises';
import type { IncomingResult, JobSink } from '../stores/job-writer.ts';
import { DEMO_JOB_ID, demoResults, type DemoOptions } from './results.ts';

const DEMO_JOB_NAME = 'Demo (synthetic patients)';
const BATCH_SIZE = 1000;

/** Writes the demo job into a store, all or nothing. */
export async function loadDemo(
  sink: JobSink,
  options: DemoOptions & { readonly replace?: boolean } = {},
): Promise<void> {
  const { jobId: id = DEMO_JOB_ID, replace } = options;
  const writer = await sink.createJob({ id, name: DEMO_JOB_NAME, replace });
  try {
    let batch: IncomingResult[] = [];
    for (const result of demoResults(options)) {
      if (batch.length === BATCH_SIZE) {
        await writer.add(batch);
        await breathe();
        batch = [];
      }
      batch.push({ result });
    }
    await writer.add(batch);
    await writer.prepare();
    await writer.commit();
  } catch (error) {
    await writer.abort().catch(() => {});
    throw error;
  }
}

export const DEMO_JOB = { id: DEMO_JOB_ID, name: DEMO_JOB_NAME, load: loadDemo };
