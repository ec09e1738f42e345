import { Command, InvalidArgumentError, Option } from 'commander';
import { DEFAULT_COPY_MEGABYTES } from '../../engine/live-jobs.ts';
import { DEFAULT_HOST } from '../../http/listen.ts';
import { withFileFlags, withNotesFlags, withStoreFlags } from '../options.ts';
import type { ServeFlags } from '../serve.ts';

const DEFAULT_PORT = 8080;

/** Loading Express would add a fifth to the start of every other command. */
async function serve(flags: ServeFlags): Promise<void> {
  await (await import('../serve.ts')).serve(flags);
}

function megabytes(text: string): number {
  if (/^\d{1,7}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number of megabytes.');
}

function portNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 0 to 65535.');
}

export function serveCommand(): Command {
  const command = new Command('serve')
    .description('serve the workbench and its API')
    .option('--port <number>', 'the port; 0 takes any free one', portNumber, DEFAULT_PORT)
    .option(
      '--host <address>',
      'the address to listen on; any but loopback needs a token',
      DEFAULT_HOST,
    )
    .addOption(
      new Option('--token <text>', 'the access token that every user must give').env('NLPQL_TOKEN'),
    )
    .option(
      '--user-header <name>',
      'the header in which a sign-in proxy names the user; needs a token',
    )
    .option('--allow-host <name...>', "a further name to answer to, such as a reverse proxy's")
    .option(
      '--copy-budget <MB>',
      'memory for copies of MongoDB jobs, which make live counts quick; 0 makes none',
      megabytes,
      DEFAULT_COPY_MEGABYTES,
    )
    .option('--allow-write', "let the page write a define's results into the job")
    .option('--data <file>', 'also serve the results in a file; with --mongo they are imported');
  return withFileFlags(withStoreFlags(withNotesFlags(command))).action(serve);
}
