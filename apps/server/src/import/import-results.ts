import { basename } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Failure } from '../errors.ts';
import type { JobSink } from '../stores/job-writer.ts';
import { jobIdFromName } from './job-id.ts';
import { JobRouter } from './job-router.ts';
import { JobWriters } from './job-writers.ts';
import { aboutFile } from './needs-option.ts';
import { inputFile, openFile, sizeOf } from './open-file.ts';
import { type BlockTaker, withoutPlainLines } from './plain-lines/plain-lines.ts';
import { Remarks, whyNothing } from './remarks.ts';
import { readResults } from './result-readers/read-results.ts';
import type { FileFormat, ImportOptions, ImportSummary, Input } from './types.ts';

function checkUsable({ jobs, leftOut }: ImportSummary): void {
  if (jobs.length === 0) {
    throw new Failure('invalid-input', `The file holds no results.${whyNothing(leftOut)}`);
  }
  if (jobs.every((job) => job.patients === 0 && job.documents === 0)) {
    throw new Failure('invalid-input', 'No result in the file has a subject or a report_id.');
  }
}

/**
 * Streams files of results into a store as one import, all or nothing. What is wrong with a file is
 * a `Failure` that names it; a cancelled import rejects with the signal's reason.
 */
export async function importResults(
  inputs: Input | readonly Input[],
  sink: JobSink,
  options: ImportOptions = {},
): Promise<ImportSummary> {
  const { signal, onProgress, replace, add, force } = options;
  if (add && replace) throw new Failure('usage', 'Add to the job or replace it, not both.');
  const files = [...new Set([inputs].flat())].map(inputFile);
  const names = files.map(({ name }) => basename(name));
  const sizes = await Promise.all(files.map(sizeOf));
  const totalBytes = sizes.reduce((sum, size) => sum + size, 0);
  const remarks = new Remarks();
  const router = new JobRouter(options.job, jobIdFromName(names[0] ?? ''), remarks);
  const writers = new JobWriters(sink, {
    name: names.join(', ').slice(0, 100),
    replace,
    add,
    force,
  });
  const write = async (bytes: number): Promise<void> => {
    await writers.write(router.jobs);
    const results = [...router.jobs.values()].reduce((sum, job) => sum + job.results, 0);
    onProgress?.({ bytes, totalBytes, results });
  };
  let format: FileFormat | undefined;
  let bytesBefore = 0;
  let about = names;
  try {
    for (const [index, { path }] of files.entries()) {
      about = names.slice(index, index + 1);
      if (files.length > 1) remarks.file = names[index];
      const file = await openFile(path, signal);
      try {
        const taker: BlockTaker = {
          isReady: () => writers.takesLines(router.target),
          take: async (block, line) => {
            const job = router.routeBlock(block, { line, file: remarks.file });
            if (!job) return false;
            await writers.writeLines(job, block);
            await write(bytesBefore + file.position);
            return true;
          },
        };
        const reading = await readResults(file, options, remarks, (splitter) =>
          withoutPlainLines(file, splitter, taker, options.blockSizes),
        );
        format ??= reading.format;
        for await (const batch of reading.batches) {
          for (const found of batch) {
            if (remarks.file !== undefined) found.file = remarks.file;
            router.route(found);
          }
          await write(bytesBefore + file.position);
          await nextTurn();
        }
      } finally {
        await file.close();
      }
      bytesBefore += file.size;
    }
    about = names;
    const routing = router.finish();
    const jobs = [...router.jobs.values()];
    const summary: ImportSummary = {
      format: format ?? 'json',
      jobs: jobs.map((job) => job.summary()),
      ...Remarks.sum([remarks, routing, ...jobs.map((job) => job.remarks)]),
    };
    checkUsable(summary);
    await write(totalBytes);
    const stored = await writers.commit(signal);
    return {
      ...summary,
      jobs: summary.jobs.map((job) =>
        add ? { ...job, repeats: stored.get(job.id)?.repeats ?? 0 } : job,
      ),
      notes: [...summary.notes, ...[...stored.values()].flatMap((writer) => writer.notes ?? [])],
    };
  } catch (error) {
    await writers.abort();
    throw aboutFile(about.join(', '), error);
  }
}
