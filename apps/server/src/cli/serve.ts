import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { checkAccess } from '../http/access.ts';
import { createApp } from '../http/app.ts';
import { listen, untilStopSignal } from '../http/listen.ts';
import { createLog } from '../http/log.ts';
import { allRoutes } from '../routes/all-routes.ts';
import { QUERY_LIMITS } from '../stores/limits.ts';
import { AuditLog } from '../workspace/audit-log.ts';
import { openWorkspace } from '../workspace/workspace.ts';
import { exitOnSignals } from './exit.ts';
import { withStore } from './open-store.ts';
import type { JobFlags } from './options.ts';
import { workspaceDir } from './places.ts';
import { print, say } from './terminal.ts';

export interface ServeFlags extends JobFlags {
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
  return ['../../web/dist/', '../../../web/dist/']
    .map((path) => fileURLToPath(new URL(path, import.meta.url)))
    .find((folder) => existsSync(`${folder}index.html`));
}

export async function serve(flags: ServeFlags): Promise<void> {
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
