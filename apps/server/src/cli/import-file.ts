import { counted, formatCount } from '@nlpql/evaluator';
import { FLAGS, importResults, placesOf } from '../import/index.ts';
import type {
  ImportOptions,
  ImportProgress,
  ImportSummary,
  ReadingRemarks,
} from '../import/index.ts';
import type { JobSink } from '../stores/job-writer.ts';
import { ProgressLine, share } from './progress-line.ts';

/** Imports with progress on standard error. */
export async function importFile(
  paths: string | readonly string[],
  sink: JobSink,
  options: ImportOptions,
): Promise<ImportSummary> {
  const line = new ProgressLine();
  const onProgress = ({ bytes, totalBytes, results }: ImportProgress): void =>
    line.show(`Importing: ${share(bytes, totalBytes)}${counted(results, 'result')}`);
  try {
    return await importResults(paths, sink, { ...options, onProgress });
  } finally {
    line.clear();
  }
}

/** What was left out and what was assumed, a line each. */
export function remarksOf({ leftOut, notes, doubts = [] }: ReadingRemarks): string[] {
  const omissions = leftOut.map(
    (each) => `Left out ${formatCount(each.count)}: ${each.reason} (${placesOf(each)}).`,
  );
  return [...omissions, ...notes, ...doubts.map((option) => `The option is ${FLAGS[option]}.`)];
}
