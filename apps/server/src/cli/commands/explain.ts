import { compile } from '@nlpql/evaluator';
import type { Context } from '@nlpql/evaluator';
import { Command } from 'commander';
import { DEMO_JOB_ID } from '../../demo/index.ts';
import { explainDefine, explanationText } from '../explanation.ts';
import { contextOption, formatOption } from '../options.ts';
import { readInput } from '../read-source.ts';
import { report } from '../report.ts';
import { print, printable } from '../terminal.ts';

interface Flags {
  readonly expr?: string;
  readonly job: string;
  readonly context?: Context;
  readonly format: 'text' | 'json';
}

async function explain(path: string | undefined, flags: Flags): Promise<void> {
  const input = await readInput(path, flags.expr);
  const compilation = compile(input.source, { context: flags.context, assumeFeatures: true });
  report(input, compilation);
  const target = { job: flags.job, context: compilation.context };
  const defines = compilation.defines
    .filter(({ kind, clause }) => kind === 'expression' && clause)
    .map((define) => explainDefine(compilation, define, target));
  await print(
    flags.format === 'json'
      ? `${JSON.stringify({ ...target, defines })}\n`
      : printable(defines.map(explanationText).join('\n')),
  );
}

export function explainCommand(): Command {
  return new Command('explain')
    .description('show how each expression compiles, from tokens to pipeline; it reads no job')
    .argument('[file]', 'an NLPQL file')
    .option('--expr <text>', 'an expression, explained as a define named "result"')
    .option('--job <id>', 'the job id to write into the pipelines', DEMO_JOB_ID)
    .addOption(contextOption())
    .addOption(formatOption('text', 'json'))
    .action(explain);
}
