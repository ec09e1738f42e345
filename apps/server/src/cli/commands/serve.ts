import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Command, InvalidArgumentError, Option } from 'commander';
import { DEFAULT_COPY_MEGABYTES } from '../../engine/live-jobs.ts';
import { checkAccess } from '../../http/access.ts';
import { createApp } from '../../http/app.ts';
import { DEFAULT_HOST, listen, untilStopSignal } from '../../http/listen.ts';
import { createLog } from '../../http/log.ts';
import { allRoutes } from '../../routes/all-routes.ts';
import { QUERY_LIMITS } from '../../stores/limits.ts';
import { AuditLog } from '../../workspace/audit-log.ts';
import { openWorkspace } from '../../workspace/workspace.ts';
import { exitOnSignals } from '../exit.ts';
import { withStore } from '../open-store.ts';
import { withFileFlags, withNotesFlags, withStoreFlags } from '../options.ts';
import type { JobFlags } from '../options.ts';
import { workspaceDir } from '../places.ts';
import { print, say } from '../terminal.ts';

const DEFAULT_PORT = 8080;

interface Flags extends JobFlags {
  readonly port: number;
  readonly host: string;
  readonly token?: string;
  readonly userHeader?: string;
  readonly allowHost?: string[];
  readonly allowWrite?: boolean;
  readonly copyBudget: number;
}

/** Beside the bundle's folder when built, and further up when run from source. */
function findWebRoot(): string | undefined {
  return ['../../web/dist/', '../../../../web/dist/']
    .map((path) => fileURLToPath(new URL(path, import.meta.url)))
    .find((folder) => existsSync(`${folder}index.html`));
}

async function serve(flags: Flags): Promise<void> {
  const { host, port, allowHost: allowedHosts, userHeader, allowWrite = false } = flags;
  const access = { host, allowedHosts, userHeader, token: flags.token || undefined };
  checkAccess(access);
  const log = createLog();
  const workspace = await openWorkspace(workspaceDir(flags));
  await withStore({ ...flags, serving: true }, async (store) => {
    const webRoot = findWebRoot();
    const copies = {
      bytes: flags.copyBudget * 1024 ** 2,
      seconds: flags.queryTimeout ?? QUERY_LIMITS.seconds,
    };
    const routes = allRoutes({ store, workspace, allowWrite, copies });
    const auditLog = new AuditLog(workspace.dir);
    const server = await listen(createApp({ ...access, routes, webRoot, log, auditLog }), {
      host,
      port,
    });
    exitOnSignals(false);
    const stopped = untilStopSignal();
    const { database, collection } = store.namespace;
    const where =
      store.kind === 'mongodb' ? `MongoDB (${database}.${collection})` : 'the embedded store';
    say(`Results come from ${where}. The workspace is ${workspace.dir}. Ctrl+C stops the server.`);
    if (webRoot === undefined)
      say('The page is not built, so only the API is served. `npm start` builds it.');
    await print(`NLPQL Workbench is at ${server.url}\n`);
    await stopped;
    await server.close();
  });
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
