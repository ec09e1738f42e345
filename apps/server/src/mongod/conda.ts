import { execFile } from 'node:child_process';
import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { exists } from '../workspace/files.ts';
import { withLock } from '../workspace/lock.ts';
import { cacheFolder, executable, isProgram, type Notify, onPath } from './programs.ts';

const INSTALLERS = ['micromamba', 'mamba', 'conda'];
const FETCH_MS = 15 * 60_000;

/** conda-forge's `mongod` of a series, fetched once. `undefined` if no installer is on the PATH. */
export async function condaMongod(series: string, log: Notify): Promise<string | undefined> {
  const folder = cacheFolder(`conda-mongodb-${series}`);
  const bin = join(folder, process.platform === 'win32' ? 'Library/bin' : 'bin');
  const program = join(bin, executable('mongod'));
  // An environment cannot be moved into place, so a file says that it is whole.
  const marker = join(folder, 'complete');
  const isFetched = async (): Promise<boolean> => (await exists(marker)) && isProgram(program);
  if (await isFetched()) return program;
  const installer = INSTALLERS.map((name) => onPath(executable(name))).find(Boolean);
  if (!installer) return undefined;
  const fetch = async (): Promise<void> => {
    if (await isFetched()) return;
    log(`Fetching MongoDB ${series} (from conda-forge, SSPL licence) into ${folder}`);
    await rm(folder, { recursive: true, force: true });
    const options = ['--yes', '--quiet', '--override-channels', '--channel', 'conda-forge'];
    const args = ['create', ...options, '--prefix', folder, `mongodb=${series}`];
    await promisify(execFile)(installer, args, { timeout: FETCH_MS, maxBuffer: 2 ** 26 });
    await writeFile(marker, '');
  };
  await withLock(`${folder}.lock`, fetch, FETCH_MS);
  return program;
}
