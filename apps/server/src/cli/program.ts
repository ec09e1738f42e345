import { Command } from 'commander';
import { VERSION } from '../version.ts';
import { checkCommand } from './commands/check.ts';
import { indexCommand } from './commands/create-index.ts';
import { explainCommand } from './commands/explain.ts';
import { extractCommand } from './commands/extract.ts';
import { formatCommand } from './commands/format.ts';
import { importCommand } from './commands/import.ts';
import { runCommand } from './commands/run.ts';
import { selftestCommand } from './commands/selftest.ts';
import { serveCommand } from './commands/serve.ts';

export function createProgram(): Command {
  const program = new Command('nlpql')
    .description("Write NLPQL phenotypes, and run them on clinical notes or ClarityNLP's results.")
    .version(VERSION)
    .exitOverride()
    .showHelpAfterError('Add --help to see the options.');
  const commands = [
    serveCommand(),
    runCommand(),
    extractCommand(),
    checkCommand(),
    formatCommand(),
    explainCommand(),
    importCommand(),
    indexCommand(),
    selftestCommand(),
  ];
  for (const command of commands) program.addCommand(command.copyInheritedSettings(program));
  return program;
}
