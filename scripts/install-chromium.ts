/** Makes sure that the browser tests have a Chromium. */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { findChromium } from './chromium.ts';

function run(command: string, ...args: string[]): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, args, { stdio: 'inherit', env }).status === 0;
}

function fromApt(): void {
  if (process.getuid?.() !== 0 || !run('apt-get', 'update', '-qq')) return;
  run('apt-get', 'install', '-y', '-qq', '--no-install-recommends', 'chromium');
}

function fromPlaywright(): void {
  const cli = createRequire(import.meta.url).resolve('@playwright/test/cli');
  run(process.execPath, cli, 'install', '--no-shell', 'chromium');
}

// Ubuntu's package only points to a snap, so apt comes first on Debian alone.
const release = existsSync('/etc/os-release') ? readFileSync('/etc/os-release', 'utf8') : '';
const ways = /^ID=debian$/m.test(release) ? [fromApt, fromPlaywright] : [fromPlaywright, fromApt];

for (const install of ways) if (!findChromium()) install();

if (!findChromium()) {
  console.error(
    'The browser tests need Chromium, and it could not be installed. Install Chromium or Chrome, then put it on PATH or set NLPQL_CHROMIUM to its path.',
  );
  process.exitCode = 1;
}
