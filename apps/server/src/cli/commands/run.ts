import type { TupleFormat } from '@nlpql/api';
import { CONTEXT_FIELDS, counted, leavesOfFile, resultLeavesUnder } from '@nlpql/evaluator';
import type { Compilation, Context } from '@nlpql/evaluator';
import { Command, Option } from 'commander';
import type { CachedJob } from '../../engine/cached-job.ts';
import { compileForRun } from '../../engine/compile.ts';
import { countUndated } from '../../engine/counts.ts';
import { Failure } from '../../errors.ts';
import { Disclosure } from '../../workspace/disclosure.ts';
import { ReplayingReader } from '../../write/replaying-reader.ts';
import { writeResults } from '../../write/write-results.ts';
import { recordCommand, recorded } from '../audit.ts';
import { withJob } from '../open-store.ts';
import { contextOption, formatOption, withJobFlags, withNotesFlags } from '../options.ts';
import type { JobFlags } from '../options.ts';
import { readInput } from '../read-source.ts';
import { report } from '../report.ts';
import { checkOutputFlags, cohortIdOption, outputOf, tellOfWritten } from '../run-output.ts';
import type { OutputFlags } from '../run-output.ts';
import { runTasksOf, tellOfTasks } from '../run-tasks.ts';
import { print, say } from '../terminal.ts';

interface Flags extends JobFlags, OutputFlags {
  readonly context?: Context;
  readonly tuples?: TupleFormat;
  readonly write?: boolean;
}

async function tellOfUngrouped(job: CachedJob, compilation: Compilation): Promise<void> {
  const { context } = compilation;
  const { ungrouped } = await job.grouping(context);
  const used = new Set(resultLeavesUnder(leavesOfFile(compilation)).map(({ feature }) => feature));
  const count = [...used].reduce((sum, name) => sum + (ungrouped.get(name) ?? 0), 0);
  if (count > 0)
    say(`Left out ${counted(count, 'result')} with no single ${CONTEXT_FIELDS[context]}.`);
}

async function tellOfUndated(job: CachedJob, { context, defines }: Compilation): Promise<void> {
  for (const { name, clause } of defines) {
    const count = clause ? await countUndated(job, context, clause) : 0;
    if (count > 0)
      say(`${name}: ${counted(count, 'result')} with no day cannot be placed in time.`);
  }
}

async function run(path: string | undefined, flags: Flags): Promise<void> {
  checkOutputFlags(flags);
  if (path === undefined && flags.notes?.some((each) => each.endsWith('.nlpql')))
    throw new Failure('usage', 'Write the NLPQL file before --notes.');
  const input = await readInput(path, flags.expr);
  await withJob(flags, async (stored, store) => {
    const { job, tasks } = await runTasksOf(stored, input.source);
    const { id, columnSource: isInDatabase } = job.reader;
    const replay = flags.write && isInDatabase ? new ReplayingReader(job.reader) : undefined;
    replay?.anticipate(input.source, flags.context);
    const compilation = await compileForRun(job, {
      source: input.source,
      context: flags.context,
    });
    report(input, compilation);
    tellOfTasks(tasks, compilation);
    const remarks = (async (): Promise<void> => {
      await tellOfUngrouped(job, compilation);
      await tellOfUndated(job, compilation);
    })();
    // A database works these out on another core while the rows are being written.
    if (replay) remarks.catch(() => undefined);
    else await remarks;
    const evaluation = {
      job: replay ?? job.reader,
      compilation,
      tuples: flags.tuples,
      disclosure: new Disclosure(),
    };
    const output = outputOf(job, evaluation, flags);
    // It comes first, because a reader that closes the pipe ends the process.
    if (flags.write) {
      const disclosure = new Disclosure();
      const written = await writeResults(store, { ...evaluation, disclosure });
      await recordCommand(flags, 'run', { action: 'write', job: id, ...disclosure.takeNew() });
      await remarks.finally(() => tellOfWritten(id, written));
      replay?.continueWith(() => store.open(id));
    }
    await print(recorded(flags, 'run', id, evaluation.disclosure, output));
  });
}

export function runCommand(): Command {
  const command = new Command('run')
    .description('run a file on a job or on notes, and print the rows of its expression defines')
    .argument('[file]', 'an NLPQL file')
    .option('--expr <text>', 'an expression, evaluated as a define named "result"')
    .addOption(contextOption())
    .addOption(formatOption('table', 'json', 'csv', 'ids', 'patients', 'xlsx', 'omop'))
    .option('--intermediate', 'with csv: the rows that are not final, task results included')
    .option(
      '--define <name>',
      'with ids or omop: whose (default: the last final define, else the last)',
    )
    .addOption(cohortIdOption())
    .addOption(
      new Option(
        '--tuples <form>',
        "with csv or --write: how a Tuple's text is written (default: workbench)",
      ).choices(['workbench', 'claritynlp']),
    )
    .option(
      '--write',
      'write the rows and task results into the job, replacing those the workbench wrote',
    );
  return withJobFlags(withNotesFlags(command)).action(run);
}
