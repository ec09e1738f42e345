import { mkdtempSync, rmSync } from 'node:fs';
import { lstat, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { processState, THIS_PROCESS } from '../../workspace/processes.ts';
import { EmbeddedStore } from './embedded-store.ts';

const PREFIX = 'nlpql-scratch-';

/** A private temporary folder, named for this process so that another can remove it if this one is killed. */
function makeScratchFolder(): string {
  return mkdtempSync(join(tmpdir(), `${PREFIX}${THIS_PROCESS}_`));
}

/** Removes the patient data that this user's killed processes left in the temporary folder. */
export async function removeAbandonedScratch(): Promise<void> {
  for (const name of await readdir(tmpdir()).catch(() => [])) {
    if (!name.startsWith(PREFIX) || processState(name.slice(PREFIX.length)) !== 'ended') continue;
    const path = join(tmpdir(), name);
    const owner = (await lstat(path).catch(() => undefined))?.uid;
    if (owner === (process.getuid?.() ?? owner))
      await rm(path, { recursive: true, force: true }).catch(() => undefined);
  }
}

/** An embedded store in a private temporary folder, which goes when it closes or the process ends. */
export class ScratchStore extends EmbeddedStore {
  private readonly discard: () => void;

  constructor(seconds?: number) {
    const folder = makeScratchFolder();
    super(folder, seconds);
    this.discard = () => rmSync(folder, { recursive: true, force: true });
    process.once('exit', this.discard);
  }

  override async close(): Promise<void> {
    await super.close();
    process.off('exit', this.discard);
    this.discard();
  }
}
