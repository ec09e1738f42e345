import { stat } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { counted } from '@nlpql/evaluator';
import type { Note } from '@nlpql/tasks';
import { jobIdFromName, readNotes } from '../import/index.ts';
import { remarksOf } from './import-file.ts';
import type { JobFlags } from './options.ts';
import { ProgressLine, share } from './progress-line.ts';

export interface NoteFiles {
  /** What the job picker shows. */
  readonly name: string;
  /** The job's id, where none is given. */
  readonly job: string;
  /** When the files last changed. It stands in each result, so the time of day would not do. */
  readonly date: () => Promise<Date>;
  readonly batches: AsyncGenerator<readonly Note[]>;
  /** What was left out and what was assumed. It is complete after the last batch. */
  readonly remarks: () => string[];
}

/** The notes of `--notes`, with progress on standard error. */
export function noteFiles(flags: JobFlags, activity: string): NoteFiles {
  const { notes: paths = [], encoding, dateOrder, decimalMark, column: columns } = flags;
  const reader = readNotes(paths, { encoding, dateOrder, decimalMark, columns });
  async function* batches(): AsyncGenerator<readonly Note[]> {
    const line = new ProgressLine();
    try {
      for await (const batch of reader.batches) {
        const { bytes, totalBytes, notes } = reader.progress();
        line.show(`${activity}: ${share(bytes, totalBytes)}${counted(notes, 'note')}`);
        yield batch;
      }
    } finally {
      line.clear();
    }
  }
  const date = async (): Promise<Date> => {
    const today = new Date().setUTCHours(0, 0, 0, 0);
    let latest = 0;
    for (const path of paths) {
      const found = path === '-' ? undefined : await stat(path).catch(() => undefined);
      latest = Math.max(latest, found && !found.isFIFO() ? found.mtimeMs : today);
    }
    return new Date(latest);
  };
  const [first = '-'] = paths;
  const name = first === '-' ? 'notes' : basename(resolve(first)).slice(0, 100);
  return {
    name,
    job: jobIdFromName(name),
    date,
    batches: batches(),
    remarks: () => remarksOf(reader.summary()),
  };
}
