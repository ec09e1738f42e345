import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { call, type CallOptions, type Endpoint, type InputOf, type NewReview } from '@nlpql/api';
import { onTestFinished } from 'vitest';
import { type AppOptions, createApp } from '../src/http/app.ts';
import { DEFAULT_HOST, listen } from '../src/http/listen.ts';
import { createLog } from '../src/http/log.ts';
import type { Route } from '../src/http/route.ts';
import { draftRoutes } from '../src/routes/drafts.ts';
import { phenotypeRoutes } from '../src/routes/phenotypes.ts';
import { reviewRoutes } from '../src/routes/reviews.ts';
import { trashRoutes } from '../src/routes/trash.ts';
import { AuditLog } from '../src/workspace/audit-log.ts';
import { openWorkspace } from '../src/workspace/workspace.ts';

/** A folder that is removed when the running test ends. */
export async function temporaryFolder() {
  const dir = await mkdtemp(join(tmpdir(), 'nlpql-test-'));
  onTestFinished(() => rm(dir, { recursive: true, force: true }));
  return dir;
}

export function clientOf(baseUrl: string, token?: string, headers?: Record<string, string>) {
  return <E extends Endpoint>(endpoint: E, input: InputOf<E>, options?: CallOptions) =>
    call(endpoint, input, { baseUrl, token, headers, ...options });
}

/** A real server that stops when the running test ends. It listens on loopback whatever `host` says. */
export async function serveRoutes(routes: readonly Route[], options: Partial<AppOptions> = {}) {
  const logLines: string[] = [];
  const log = createLog('debug', { write: (line) => logLines.push(line) });
  const auditLog = options.auditLog ?? new AuditLog(await temporaryFolder());
  const app = createApp({ routes, host: DEFAULT_HOST, log, ...options, auditLog });
  const server = await listen(app, { port: 0 });
  onTestFinished(() => server.close(0));
  return { ...server, logLines, call: clientOf(server.url, options.token) };
}

/** Serves the workspace in `folder`, or a new one. */
export async function serveWorkspace(folder?: string, options?: Partial<AppOptions>) {
  const workspace = await openWorkspace(folder ?? (await temporaryFolder()));
  const routes = [phenotypeRoutes, draftRoutes, reviewRoutes, trashRoutes].flatMap((of) =>
    of(workspace),
  );
  return { ...(await serveRoutes(routes, options)), dir: workspace.dir };
}

export function newReview(changes: Partial<NewReview> = {}): NewReview {
  return {
    phenotype: null,
    job: '1',
    define: 'hasSepsis',
    context: 'patient',
    seed: 7,
    source: 'text',
    fingerprint: 'f1',
    cohortSize: 20,
    sample: [
      { id: '1', from: 'inside' },
      { id: '2', from: 'inside' },
      { id: '3', from: 'outside' },
    ],
    ...changes,
  };
}
