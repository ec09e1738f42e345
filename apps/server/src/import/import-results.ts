import { basename } from 'node:path';
import { setImmediate as breathe } from 'node:timers/promises';
import { Failure } from '../errors.ts';
import type { JobSink } from '../stores/job-writer.ts';
import { JobRouter } from './job-router.ts';
import { JobWriters } from './job-writers.ts';
import { readRecords } from './read-file.ts';
import { Remarks } from './remarks.ts';
import { openSource } from './source.ts';
import type { ImportOptions, ImportSummary, LeftOut } from './types.ts';

function jobIdFromName(fileName: string): string {
  const stem = fileName.replace(/(?:\.\w{2,6})?(?:\.gz)?$/i, '');
  const words = stem.match(/[A-Za-z0-9_]+/g);
  return words?.join('-').slice(0, 60) ?? 'imported';
}

/** One entry for each reason, whichever jobs it concerned. */
function merged(entries: readonly LeftOut[]): LeftOut[] {
  const byReason = new Map<string, LeftOut>();
  for (const entry of entries) {
    const earlier = byReason.get(entry.reason);
    byReason.set(
      entry.reason,
      earlier ? { ...earlier, count: earlier.count + entry.count } : entry,
    );
  }
  return [...byReason.values()];
}

function checkUsable({ jobs, leftOut }: ImportSummary): void {
  if (jobs.length === 0) {
    const why = leftOut.map(({ count, reason, lines }) => {
      return ` Left out: ${count} (${reason}), first on line ${lines[0]}.`;
    });
    throw new Failure('invalid-input', `The file holds no results.${why.join('')}`);
  }
  if (jobs.every((job) => job.patients === 0 && job.documents === 0)) {
    throw new Failure('invalid-input', 'No result in the file has a subject or a report_id.');
  }
}

/**
 * Streams a file of results into a store, all or nothing. What is wrong with the file is a
 * `Failure` that names it; a cancelled import rejects with the signal's reason.
 */
export async function importResults(
  path: string,
  sink: JobSink,
  options: ImportOptions = {},
): Promise<ImportSummary> {
  const { signal, onProgress } = options;
  const fileName = basename(options.fileName ?? path);
  const remarks = new Remarks();
  const router = new JobRouter(options.job, jobIdFromName(fileName), remarks);
  const writers = new JobWriters(sink, { name: fileName.slice(0, 100), replace: options.replace });
  try {
    const source = await openSource(path, signal);
    const write = async (bytes: number): Promise<void> => {
      await writers.write(router.jobs);
      const results = [...router.jobs.values()].reduce((sum, job) => sum + job.results, 0);
      onProgress?.({ bytes, totalBytes: source.size, results });
    };
    const { format, batches } = await readRecords(source, options, remarks);
    for await (const batch of batches) {
      for (const found of batch) router.route(found);
      await write(source.position);
      await breathe();
    }
    const routing = router.finish();
    const jobs = [...router.jobs.values()];
    const all = [remarks, routing, ...jobs.map((job) => job.remarks)];
    const summary = {
      format,
      jobs: jobs.map((job) => job.summary()),
      leftOut: merged(all.flatMap((part) => part.leftOut)),
      notes: all.flatMap((part) => part.notes),
    };
    checkUsable(summary);
    await write(source.size);
    return { ...summary, notes: [...summary.notes, ...(await writers.commit(signal))] };
  } catch (error) {
    await writers.abort();
    if (!(error instanceof Failure)) throw error;
    throw new Failure(error.kind, `${fileName}: ${error.message}`, { cause: error });
  }
}
