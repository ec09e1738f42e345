import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { namesIn } from './files.ts';
import { withLock } from './lock.ts';

const CLAIM = '.claim';
const claimedHere = new Set<string>();

/** Marks a folder as being written, until the returned function is called or the process ends. */
export function claim(folder: string): Promise<() => Promise<void>> {
  claimedHere.add(folder);
  return new Promise((claimed, failed) => {
    const held: Promise<void> = withLock(
      join(folder, CLAIM),
      () =>
        new Promise<void>((release) =>
          claimed(() => {
            release();
            return held;
          }),
        ),
    )
      .catch(failed)
      .finally(() => claimedHere.delete(folder));
  });
}

async function isAbandoned(folder: string): Promise<boolean> {
  if (claimedHere.has(folder)) return false;
  return withLock(join(folder, CLAIM), async () => true, 0).catch(() => false);
}

/** Removes what nobody is writing. Hold the lock under which claims in this folder are made. */
export async function removeUnclaimed(
  folder: string,
  kept: readonly (string | undefined)[] = [],
): Promise<void> {
  for (const name of await namesIn(folder)) {
    const path = join(folder, name);
    if (kept.includes(name) || !(await isAbandoned(path))) continue;
    // Windows refuses while a reader has it open; a later call will succeed.
    await rm(path, { recursive: true, force: true }).catch(() => undefined);
  }
}
