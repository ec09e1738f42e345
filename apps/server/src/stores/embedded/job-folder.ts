/**
 * A job on disk: `job.json` names a data folder beside it, which holds `results.jsonl` and
 * `columns.bin`. Writing `job.json` is the one step that makes new data count.
 */
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { Failure } from '../../errors.ts';
import { systemCode, writeAtomically } from '../../workspace/files.ts';

export const JOB_FORMAT_VERSION = 1;
export const MANIFEST = 'job.json';
export const RESULTS = 'results.jsonl';
export const COLUMNS = 'columns.bin';

const manifestSchema = z.object({
  formatVersion: z.literal(JOB_FORMAT_VERSION),
  id: z.string(),
  name: z.string().optional(),
  importedAt: z.string(),
  data: z.uuid(),
  resultsBytes: z.int(),
  columnsCrc32: z.int(),
});
export type Manifest = z.infer<typeof manifestSchema>;

/** An id is any text, so it never becomes a path. */
export function jobFolder(root: string, id: string): string {
  return join(root, createHash('sha256').update(id).digest('hex').slice(0, 24));
}

export function damaged(path: string, cause?: unknown): Failure {
  const message = `${path} is damaged or cannot be read. Import the job again, replacing it.`;
  return new Failure('unavailable', message, { cause });
}

/** `undefined` when the folder holds no job. */
export async function readManifest(folder: string): Promise<Manifest | undefined> {
  const path = join(folder, MANIFEST);
  let content: unknown;
  try {
    content = JSON.parse(await readFile(path, 'utf8'));
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes(systemCode(error) ?? '')) return undefined;
    throw damaged(path, error);
  }
  const manifest = manifestSchema.safeParse(content).data;
  if (manifest) return manifest;
  const newer = z
    .object({ formatVersion: z.int().gt(JOB_FORMAT_VERSION) })
    .safeParse(content).success;
  throw newer
    ? new Failure('unavailable', `${path} is from a newer NLPQL Workbench. Upgrade to open it.`)
    : damaged(path);
}

export function writeManifest(folder: string, manifest: Manifest): Promise<void> {
  return writeAtomically(join(folder, MANIFEST), `${JSON.stringify(manifest, null, 2)}\n`);
}
