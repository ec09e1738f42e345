import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cp, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from '@playwright/test';
import {
  REFERENCE_EXPRESSION,
  REFERENCE_ROWS,
  rowsOf19054,
} from '../apps/server/test/reference.ts';
import { headline } from './support/page.ts';
import { startServer } from './support/server.ts';

const root = fileURLToPath(new URL('..', import.meta.url));

/** Runs a program as a user would, without the settings of the `npm test` around this. */
async function run(cwd: string, program: string, ...args: string[]) {
  const own =
    /^(?:npm_(?:package|lifecycle|command|config_(?:local_prefix|loglevel))|INIT_CWD|MONGODB_URI)/;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !own.test(name)));
  return (await promisify(execFile)(program, args, { cwd, env, maxBuffer: 1 << 26 })).stdout;
}

const SOURCES = {
  'a packed file': async (folder: string) => {
    // Packing builds anew, so it is done in a copy: other tests are using this checkout's build.
    const copy = join(folder, 'source');
    const generated = /^(?:node_modules|dist|coverage|test-results|\.git)$/;
    await cp(root, copy, { recursive: true, filter: (path) => !generated.test(basename(path)) });
    await run(copy, 'npm', 'pack', '--pack-destination', folder);
    await rm(copy, { recursive: true });
    return `./${(await readdir(folder)).find((name) => name.endsWith('.tgz'))}`;
  },
  'a git URL': async () => {
    test.skip(!existsSync(join(root, '.git')), 'This is not a git checkout.');
    return `git+${pathToFileURL(root).href}`;
  },
};

for (const [name, sourceIn] of Object.entries(SOURCES)) {
  test(`installs from ${name} into an empty folder, and runs and serves there`, async ({
    page,
  }) => {
    test.setTimeout(20 * 60_000);
    const folder = await mkdtemp(join(tmpdir(), 'nlpql-install-'));
    await writeFile(join(folder, 'package.json'), '{}');
    await run(folder, 'npm', 'install', '--no-audit', '--no-fund', await sourceIn(folder));
    const bin = join(folder, 'node_modules/.bin/nlpql');
    const workspace = ['--workspace', join(folder, 'workspace')];
    const json = await run(
      folder,
      bin,
      'run',
      '--expr',
      REFERENCE_EXPRESSION,
      '--format',
      'json',
      ...workspace,
    );
    expect(rowsOf19054(json)).toEqual(REFERENCE_ROWS);

    const server = await startServer(['--port', '0', ...workspace], {}, bin);
    try {
      await page.goto(server.url);
      await expect(headline(page)).toContainText('of 1,200 patients');
      await expect(page.locator('.monaco-editor').first()).toBeVisible();
    } finally {
      await server.stop();
      await rm(folder, { recursive: true, force: true });
    }
  });
}

test('the lock file names no registry', async () => {
  expect(await readFile(join(root, 'pnpm-lock.yaml'), 'utf8')).not.toMatch(/tarball:|registry[.:]/);
});
