import { counted, formatCount } from '@nlpql/evaluator';
import { importResults } from '../import/index.ts';
import type { ImportOptions, ImportProgress, ImportSummary } from '../import/index.ts';
import type { JobSink } from '../stores/job-writer.ts';

/** Imports with progress on standard error: one line kept up to date, or in a log a line now and then. */
export async function importFile(
  path: string,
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
    return await importResults(path, sink, { ...options, onProgress });
  } finally {
    if (stderr.isTTY) stderr.write('\r\x1b[K');
  }
}

/** What was left out and what was assumed, a line each. */
export function remarksOf({ leftOut, notes }: ImportSummary): string[] {
  const omissions = leftOut.map(({ count, reason, lines }) => {
    const where = `${lines.length === 1 ? 'line' : 'lines'} ${lines.join(', ')}${count > lines.length ? ', ...' : ''}`;
    return `Left out ${formatCount(count)}: ${reason} (${where}).`;
  });
  return [...omissions, ...notes];
}
