import { counted, formatCount } from '@nlpql/evaluator';
import { FLAGS, importResults, placesOf } from '../import/index.ts';
import type {
  ImportOptions,
  ImportProgress,
  ImportSummary,
  ReadingRemarks,
} from '../import/index.ts';
import type { JobSink } from '../stores/job-writer.ts';

/** Imports with progress on standard error: one line kept up to date, or in a log a line now and then. */
export async function importFile(
  paths: string | readonly string[],
  sink: JobSink,
  options: ImportOptions,
): Promise<ImportSummary> {
  const { stderr } = process;
  const interval = stderr.isTTY ? 200 : 2000;
  let last = performance.now();
  const onProgress = ({ bytes, totalBytes, results }: ImportProgress): void => {
    if (performance.now() - last < interval) return;
    last = performance.now();
    const share =
      totalBytes > 0 ? `${Math.min(100, Math.floor((100 * bytes) / totalBytes))}%, ` : '';
    const line = `Importing: ${share}${counted(results, 'result')}`;
    stderr.write(stderr.isTTY ? `\r${line}\x1b[K` : `${line}\n`);
  };
  try {
    return await importResults(paths, sink, { ...options, onProgress });
  } finally {
    if (stderr.isTTY) stderr.write('\r\x1b[K');
  }
}

/** What was left out and what was assumed, a line each. */
export function remarksOf({ leftOut, notes, doubts = [] }: ReadingRemarks): string[] {
  const omissions = leftOut.map(
    (each) => `Left out ${formatCount(each.count)}: ${each.reason} (${placesOf(each)}).`,
  );
  return [...omissions, ...notes, ...doubts.map((option) => `The option is ${FLAGS[option]}.`)];
}
