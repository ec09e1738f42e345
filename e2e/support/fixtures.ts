import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import type { BrowserContext } from '@playwright/test';
import { mongodAvailable } from '../../apps/server/test/mongod.ts';
import { startServer } from './server.ts';

export { expect };

export interface Workbench {
  readonly url: string;
  readonly workspace: string;
  /** Opens the page, at a query and fragment if given; on job 12345 where the demo of notes would open. */
  readonly open: (address?: string) => Promise<void>;
  readonly stop: (signal?: NodeJS.Signals) => Promise<void>;
  /** Stops the server if it runs, and starts it on the same port and workspace. */
  readonly restart: (signal?: NodeJS.Signals) => Promise<void>;
}

interface Options {
  /** `mongodb` is a real mongod with the demo job in it. */
  store: 'embedded' | 'mongodb';
  serveArguments: string[];
  serveEnvironment: NodeJS.ProcessEnv;
}

/** Collects uncaught errors, breaches of the content security policy and requests elsewhere. */
async function watch(context: BrowserContext, origin: string): Promise<string[]> {
  const faults: string[] = [];
  context.on('weberror', (event) =>
    faults.push(`Uncaught: ${event.error().stack ?? event.error()}`),
  );
  context.on('request', (request) => {
    const url = new URL(request.url());
    const local = ['data:', 'blob:', 'file:'].includes(url.protocol) || url.origin === origin;
    if (!local) faults.push(`A request left the origin: ${url.href}`);
  });
  await context.exposeFunction('reportViolation', (what: string) => faults.push(`Policy: ${what}`));
  await context.addInitScript(
    `addEventListener('securitypolicyviolation', (event) =>
       reportViolation(event.violatedDirective + ' ' + event.blockedURI))`,
  );
  return faults;
}

/** Not if the server wants a token or is away: such a test names its own job. */
async function opensOnDemoNotes(url: string): Promise<boolean> {
  const answer = await fetch(`${url}/api/jobs`).catch(() => undefined);
  if (!answer?.ok) return false;
  const { jobs } = (await answer.json()) as { jobs: { name?: string }[] };
  return jobs.length === 2 && jobs.every(({ name }) => name?.startsWith('Demo'));
}

export const test = base.extend<Options & { workbench: Workbench }>({
  store: ['embedded', { option: true }],
  serveArguments: [[], { option: true }],
  serveEnvironment: [{}, { option: true }],
  workbench: async ({ page, context, store, serveArguments, serveEnvironment }, provide) => {
    if (store === 'mongodb') base.skip(!(await mongodAvailable()), 'There is no mongod.');
    const workspace = await mkdtemp(join(tmpdir(), 'nlpql-e2e-'));
    const args = ['--workspace', workspace, ...(store === 'mongodb' ? ['--mongo', 'local'] : [])];
    const start = (port: string) =>
      startServer(['--port', port, ...args, ...serveArguments], serveEnvironment);
    let server = await start('0');
    const { url } = server;
    const faults = await watch(context, url);
    await provide({
      url,
      workspace,
      open: async (address = '') => {
        const target = new URL(address, url);
        if (!target.searchParams.has('job') && (await opensOnDemoNotes(url)))
          target.searchParams.set('job', '12345');
        await page.goto(target.href);
      },
      stop: (signal) => server.stop(signal),
      restart: async (signal) => {
        await server.stop(signal);
        server = await start(new URL(url).port);
      },
    });
    await server.stop();
    await rm(workspace, { recursive: true, force: true, maxRetries: 5 });
    expect(faults).toEqual([]);
  },
});
