import { counted, formatCount } from '@nlpql/evaluator';
import { Command, Option } from 'commander';
import { Failure } from '../../errors.ts';
import { openWorkspace } from '../../workspace/workspace.ts';
import { recordCommand } from '../audit.ts';
import { columnOption } from '../column-option.ts';
import { importFile, remarksOf } from '../import-file.ts';
import { importNoteFiles } from '../import-notes.ts';
import { withStore } from '../open-store.ts';
import { notesOption, withFileFlags, withStoreFlags } from '../options.ts';
import type { JobFlags } from '../options.ts';
import { mongoUri, workspaceDir } from '../places.ts';
import { print, printable, say } from '../terminal.ts';

interface Flags extends JobFlags {
  readonly replace?: boolean;
  readonly add?: boolean;
}

async function importJobs(paths: string[], flags: Flags): Promise<void> {
  if (paths.length > 0 === (flags.notes !== undefined))
    throw new Failure('usage', 'Give either files of results, or notes after --notes.');
  if (mongoUri(flags) === undefined) await openWorkspace(workspaceDir(flags));
  if (flags.notes) return importNoteFiles(flags);
  const summary = await withStore(flags, (store) =>
    importFile(paths, store, { ...flags, force: true }),
  );
  for (const { id } of summary.jobs)
    await recordCommand(flags, 'import', { action: 'import', job: id });
  for (const { id, results, patients, documents, features, repeats } of summary.jobs) {
    const sizes = [
      counted(results, 'result'),
      counted(patients, 'patient'),
      counted(documents, 'document'),
      counted(features.length, 'feature'),
    ];
    const lines = features.map(
      ({ name, count }) => `${formatCount(count).padStart(12)}  ${name}\n`,
    );
    const outcome = flags.add
      ? `Added ${counted(results - (repeats ?? 0), 'result')} to job ${id}, out of`
      : `Imported job ${id}:`;
    await print(printable(`${outcome} ${sizes.join(', ')}\n${lines.join('')}`));
  }
  remarksOf(summary).forEach(say);
}

export function importCommand(): Command {
  const command = new Command('import')
    .description('import results or notes into the workspace or MongoDB, all or nothing')
    .argument(
      '[files...]',
      'results as JSON, CSV, xlsx or BSON, which may be gzipped; - is standard input',
    )
    .addOption(notesOption())
    .addOption(columnOption())
    .option(
      '--job <id>',
      "the job to take from a file of several, or the id to give the file's results",
    )
    .option('--replace', "replace an existing job's results, or with --notes its notes")
    .addOption(new Option('--add', 'add to a job that already exists').conflicts('replace'));
  return withFileFlags(withStoreFlags(command)).action(importJobs);
}
