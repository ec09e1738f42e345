import { chmod } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { z } from 'zod';
import { Failure } from '../errors.ts';
import { exists, makeFolder, namesIn, PRIVATE_FOLDER, removeUnfinished } from './files.ts';
import { PHENOTYPES, RECORDS, UNTITLED } from './layout.ts';
import { withLock } from './lock.ts';
import { finishMoves } from './moves.ts';
import { Damaged, readJson, writeJson } from './stored-files.ts';

const FORMAT_VERSION = 1;
const MANIFEST = 'workspace.json';
const manifestSchema = z.object({ formatVersion: z.int().positive() });

/** The folder that holds a user's phenotypes, drafts and reviews. */
export interface Workspace {
  /** An absolute path. */
  readonly dir: string;
  /** Runs `work` with the workspace to itself, against every process. Not re-entrant. */
  change<T>(work: () => Promise<T>): Promise<T>;
  /** As `change`, but goes on without the lock on a disk that cannot take one. */
  read<T>(work: () => Promise<T>): Promise<T>;
}

export function defaultWorkspaceDir(): string {
  return process.env['NLPQL_WORKSPACE'] || join(homedir(), 'nlpql-workspace');
}

/** Opens a workspace, making it if there is none. */
export async function openWorkspace(folder: string): Promise<Workspace> {
  const dir = resolve(folder);
  await checkFormat(dir);

  function change<T>(work: () => Promise<T>): Promise<T> {
    return withLock(join(dir, '.locks', 'phenotypes'), async () => {
      await finishMoves(dir);
      return work();
    });
  }

  async function read<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await change(work);
    } catch (error) {
      if (error instanceof Failure && error.kind === 'write-failed') return work();
      throw error;
    }
  }

  if (!(await exists(join(dir, MANIFEST)))) await create(dir);
  await read(async () => {
    for (const own of [PHENOTYPES, RECORDS, UNTITLED]) await removeUnfinished(join(dir, own));
  });
  return { dir, change, read };
}

async function create(dir: string): Promise<void> {
  await makeFolder(dir);
  // A folder that holds other things keeps its mode; what is written into it is still private.
  if ((await namesIn(dir)).length === 0) await chmod(dir, PRIVATE_FOLDER).catch(() => undefined);
  await makeFolder(join(dir, PHENOTYPES));
  await writeJson(dir, MANIFEST, { formatVersion: FORMAT_VERSION });
}

/** A damaged manifest, which is named with the phenotypes and stops nothing. */
export async function manifestDamage(dir: string): Promise<Damaged | undefined> {
  const manifest = await readManifest(dir);
  return manifest instanceof Damaged ? manifest : undefined;
}

async function checkFormat(dir: string): Promise<void> {
  const manifest = await readManifest(dir);
  if (manifest instanceof Damaged || manifest.formatVersion <= FORMAT_VERSION) return;
  throw new Failure(
    'usage',
    `The workspace ${dir} has format ${manifest.formatVersion}, from a newer NLPQL Workbench; this one reads format ${FORMAT_VERSION}. Upgrade, or choose another folder with --workspace.`,
  );
}

async function readManifest(dir: string): Promise<z.infer<typeof manifestSchema> | Damaged> {
  try {
    return await readJson(dir, MANIFEST, manifestSchema);
  } catch (error) {
    if (error instanceof Damaged) return error;
    throw error;
  }
}
