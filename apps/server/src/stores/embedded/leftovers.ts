import { rmdir } from 'node:fs/promises';
import { join } from 'node:path';
import { removeUnclaimed } from '../../workspace/claims.ts';
import { namesIn, removeUnfinished } from '../../workspace/files.ts';
import { MANIFEST, readManifest } from './job-folder.ts';

/** Removes the data of replaced jobs and of imports that were killed. Hold the store's lock. */
export async function removeLeftovers(root: string): Promise<void> {
  for (const folder of (await namesIn(root)).map((name) => join(root, name))) {
    const manifest = await readManifest(folder).catch(() => 'damaged' as const);
    if (manifest === 'damaged') continue;
    await removeUnclaimed(folder, [MANIFEST, manifest?.data]);
    await removeUnfinished(folder, { recursive: false });
    if (!manifest) await rmdir(folder).catch(() => undefined);
  }
}
