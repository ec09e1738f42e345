import { compile, counted } from '@nlpql/evaluator';
import type { StoredResult } from '@nlpql/evaluator';
import { Command } from 'commander';
import { Failure } from '../../errors.ts';
import { contentOf } from '../../export/prepared.ts';
import { prepareTable } from '../../export/table.ts';
import { planTasks } from '../../notes/bind-tasks.ts';
import { extractResults } from '../../notes/extract.ts';
import { NO_COHORTS } from '../../notes/tasks/cohorts.ts';
import type { Cohorts } from '../../notes/tasks/cohorts.ts';
import { TaskPool } from '../../notes/tasks/task-pool.ts';
import { checkJobId } from '../../stores/jobs.ts';
import { Disclosure } from '../../workspace/disclosure.ts';
import { recorded } from '../audit.ts';
import { withStore } from '../open-store.ts';
import { formatOption, withFileFlags, withNotesFlags, withStoreFlags } from '../options.ts';
import type { JobFlags } from '../options.ts';
import { noteFiles } from '../read-notes.ts';
import { readInput } from '../read-source.ts';
import { report } from '../report.ts';
import { notesRead } from '../run-tasks.ts';
import { print, say } from '../terminal.ts';

interface Flags extends JobFlags {
  readonly format: 'jsonl' | 'csv';
}

/** The store is opened only for a file that takes a cohort from another job. */
function cohortsIn(flags: JobFlags): Pick<Cohorts, 'of'> {
  return {
    async of(plans) {
      const all = [...plans];
      const isNeeded = all.some(
        (plan) => plan.state === 'run' && plan.parts.some(({ cohorts }) => cohorts.length > 0),
      );
      if (!isNeeded) return NO_COHORTS;
      return withStore({ ...flags, notes: undefined, column: undefined }, (store) =>
        store.services.cohorts.of(all),
      );
    },
  };
}

async function* parsed(pieces: AsyncIterable<Uint8Array>): AsyncGenerator<StoredResult> {
  const decoder = new TextDecoder();
  for await (const piece of pieces)
    for (const line of decoder.decode(piece).split('\n'))
      if (line !== '') yield JSON.parse(line) as StoredResult;
}

async function extract(path: string, flags: Flags): Promise<void> {
  if (!flags.notes) throw new Failure('usage', 'Name the notes with --notes.');
  const input = await readInput(path, undefined);
  const file = await planTasks(input.source, [], cohortsIn(flags));
  if (file.plans.size === 0) throw new Failure('invalid-input', `${path} defines no task.`);

  const notes = { count: 0, patients: 0, reportTypes: [], sources: [], stored: [] };
  const catalog = { features: [], notes: { ...notes, missingCohorts: file.cohorts.missing } };
  const compilation = compile(input.source, { catalog, assumeFeatures: true });
  report(input, { ...compilation, defines: [] });
  if (![...file.plans.values()].some(({ state }) => state === 'run')) return;

  const files = noteFiles(flags, 'Extracting');
  const job = flags.job ?? files.job;
  checkJobId(job);
  const pool = new TaskPool(flags.workers);
  const disclosure = new Disclosure();
  const { lines, tallies } = extractResults(file, files.batches, {
    job,
    pool,
    date: await files.date(),
    onPatient: (subject) => disclosure.addGroup('patient', subject),
  });
  const output: AsyncIterable<string | Uint8Array> =
    flags.format === 'csv' ? contentOf(() => prepareTable([parsed(lines)])) : lines;
  try {
    await print(recorded(flags, 'extract', job, disclosure, output));
  } finally {
    await pool.close();
  }
  files.remarks().forEach(say);
  for (const { task, results, notes: read, unlimited, isCut } of tallies)
    say(
      `${task.name} was run on ${notesRead(read, isCut ? unlimited : undefined)}: ${counted(results, 'result')}.`,
    );
}

export function extractCommand(): Command {
  const command = new Command('extract')
    .description("run a file's tasks on notes, and print their results as they are found")
    .argument('<file>', 'an NLPQL file')
    .addOption(formatOption('jsonl', 'csv'))
    .option('--job <id>', "the results' job_id (default: from the name of the first file)");
  return withStoreFlags(withFileFlags(withNotesFlags(command))).action(extract);
}
