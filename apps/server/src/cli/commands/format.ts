import { applyEdits, compile } from '@nlpql/evaluator';
import { format } from '@nlpql/evaluator/language';
import { Command, Option } from 'commander';
import { Failure } from '../../errors.ts';
import { framer } from '../code-frame.ts';
import { failWith } from '../exit.ts';
import { readSource } from '../read-source.ts';
import { rewriteSource } from '../rewrite-source.ts';
import { print, printable, say } from '../terminal.ts';

interface Flags {
  readonly write?: boolean;
  readonly check?: boolean;
}

async function formatFile(path: string, flags: Flags): Promise<void> {
  const source = await readSource(path);
  const compilation = compile(source.text);
  const text = applyEdits(source.text, format(compilation));
  const changed = text !== source.text;
  if (changed && flags.write) await rewriteSource(source, text);

  const { file } = changed && flags.write ? compile(text) : compilation;
  const errors = file.diagnostics.filter(({ severity }) => severity === 'error');
  errors.map(framer(path, file.source)).forEach(say);
  if (errors.length > 0) say(`${path}: what has a syntax error is left as it is.`);
  if (errors.length > 0 || (changed && flags.check)) process.exitCode ||= 1;

  if (!flags.write && !flags.check) {
    await print(process.stdout.isTTY ? printable(text.replace(/\r\n?/g, '\n')) : text);
  } else if (changed) {
    await print(printable(flags.write ? `Formatted ${path}\n` : `${path} is not formatted\n`));
  }
}

async function formatFiles(paths: readonly string[], flags: Flags): Promise<void> {
  for (const path of paths) {
    try {
      await formatFile(path, flags);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      failWith(error);
    }
  }
}

export function formatCommand(): Command {
  const check = new Option('--check', 'name the files that would change, and exit 1 if any would');
  return new Command('format')
    .description('print files in the standard layout; comments and meaning stay')
    .argument('<files...>', 'NLPQL files')
    .option('--write', 'rewrite the files in place')
    .addOption(check.conflicts('write'))
    .action(formatFiles);
}
