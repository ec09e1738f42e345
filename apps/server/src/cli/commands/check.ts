import { compile, counted, positionsIn } from '@nlpql/evaluator';
import type { Compilation, Diagnostic } from '@nlpql/evaluator';
import { diagnose, makePortable } from '@nlpql/evaluator/language';
import { Command, Option } from 'commander';
import { compileWithData } from '../../engine/compile.ts';
import { Failure } from '../../errors.ts';
import { framer } from '../code-frame.ts';
import { failWith } from '../exit.ts';
import { withJob } from '../open-store.ts';
import { formatOption, withJobFlags } from '../options.ts';
import type { JobFlags } from '../options.ts';
import { encodingWarnings, isWide, portabilityStatus } from '../portability.ts';
import { readSource } from '../read-source.ts';
import type { Source } from '../read-source.ts';
import { rewriteSource } from '../rewrite-source.ts';
import { print, say } from '../terminal.ts';

interface Flags extends JobFlags {
  readonly format: 'text' | 'json';
  readonly fix?: boolean;
  readonly status?: boolean;
  readonly claritynlp: boolean;
}

/** What `--format json` prints of one file. Lines and columns count from 1. */
interface FileReport {
  readonly file: string;
  readonly defines: readonly string[];
  readonly diagnostics: readonly (Pick<Diagnostic, 'severity' | 'message'> & {
    readonly code: Diagnostic['code'] | 'unreadable-file';
    readonly line: number;
    readonly column: number;
    readonly endLine: number;
    readonly endColumn: number;
  })[];
}

type Compiler = (source: string) => Promise<Compilation>;

/** A file that cannot be rewritten is still checked, as it stands. */
async function fixed(
  source: Source,
  compilation: Compilation,
  compiler: Compiler,
): Promise<Compilation> {
  const portable = makePortable(compilation);
  const utf8 = isWide(source);
  if (portable.source === source.text && !utf8) return compilation;
  try {
    await rewriteSource(source, portable.source, { utf8 });
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    failWith(error);
    return compilation;
  }
  const changes = counted(portable.applied.length + Number(utf8), 'change');
  say(`${source.path}: made ${changes} for ClarityNLP.${utf8 ? ' It is now in UTF-8.' : ''}`);
  return compiler(portable.source);
}

function unreadable(file: string, failure: Failure): FileReport {
  failWith(failure);
  const code = failure.kind === 'limit' ? 'limit-source' : 'unreadable-file';
  const place = { line: 1, column: 1, endLine: 1, endColumn: 1 };
  return {
    file,
    defines: [],
    diagnostics: [{ severity: 'error', code, message: failure.message, ...place }],
  };
}

async function checkFile(file: string, flags: Flags, compiler: Compiler): Promise<FileReport> {
  let source: Source;
  try {
    source = await readSource(file);
  } catch (error) {
    if (error instanceof Failure) return unreadable(file, error);
    throw error;
  }
  let compilation = await compiler(source.text);
  const before = compilation;
  if (flags.fix) compilation = await fixed(source, compilation, compiler);
  const converted = compilation !== before && isWide(source);
  const text = compilation.file.source;
  const diagnostics = [
    ...(flags.claritynlp && !converted ? encodingWarnings(source) : []),
    ...diagnose(compilation, { portability: flags.claritynlp }),
  ];
  if (flags.format === 'text') diagnostics.map(framer(file, text)).forEach(say);
  if (flags.status) say(`${file}: ${portabilityStatus(compilation, diagnostics)}`);
  const positionOf = positionsIn(text);
  return {
    file,
    defines: compilation.defines.map(({ name }) => name),
    diagnostics: diagnostics.map(({ severity, code, message, start, end }) => {
      const { line: endLine, column: endColumn } = positionOf(end);
      return { severity, code, message, ...positionOf(start), endLine, endColumn };
    }),
  };
}

async function checkFiles(
  files: readonly string[],
  flags: Flags,
  compiler: Compiler,
): Promise<void> {
  const reports: FileReport[] = [];
  for (const file of files) reports.push(await checkFile(file, flags, compiler));
  const all = reports.flatMap(({ diagnostics }) => diagnostics);
  const errors = all.filter(({ severity }) => severity === 'error').length;
  if (errors > 0) process.exitCode ||= 1;
  const summary = `Checked ${counted(files.length, 'file')}: ${counted(errors, 'error')}, ${counted(all.length - errors, 'warning')}.`;
  await print(`${flags.format === 'json' ? JSON.stringify(reports) : summary}\n`);
}

async function check(files: readonly string[], flags: Flags): Promise<void> {
  if (flags.fix && !flags.claritynlp) {
    throw new Failure(
      'usage',
      '--fix mends only what --no-claritynlp hides. Give one or the other.',
    );
  }
  // MONGODB_URI alone picks no job: a commit hook gives the same answer on every machine.
  if ((flags.data ?? flags.mongo ?? flags.job) === undefined) {
    return checkFiles(files, flags, (source) => Promise.resolve(compile(source)));
  }
  await withJob(flags, (job) =>
    checkFiles(files, flags, (source) => compileWithData(job, { source })),
  );
}

export function checkCommand(): Command {
  const command = new Command('check')
    .description("report errors and warnings; with a job, also those that rest on the job's data")
    .argument('<files...>', 'NLPQL files')
    .addOption(formatOption('text', 'json'))
    .option('--fix', 'rewrite the files so that ClarityNLP reads them as the workbench does')
    .addOption(
      new Option(
        '--status',
        'say of each file whether ClarityNLP is known to differ, and what could not be checked',
      ).conflicts('claritynlp'),
    )
    .option('--no-claritynlp', 'do not warn where ClarityNLP would give another answer');
  return withJobFlags(command).action(check);
}
