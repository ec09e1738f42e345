import { chmod } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import type { DamagedFile } from '@nlpql/api';
import { z } from 'zod';
import { Failure } from '../errors.ts';
import {
  exists,
  makeFolder,
  namesIn,
  PRIVATE_FOLDER,
  removeUnfinished,
  unlessWriteFails,
} from './files.ts';
import { PHENOTYPES, RECORDS, UNTITLED } from './layout.ts';
import { withLock } from './lock.ts';
import { finishMoves, readJournal } from './moves.ts';
import { readEach, type ReadOutcome, readJson, writeJson } from './stored-files.ts';

const FORMAT_VERSION = 1;
const MANIFEST = 'workspace.json';
const LOCK = '.locks/phenotypes';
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

export function isWorkspace(folder: string): Promise<boolean> {
  return exists(join(folder, MANIFEST));
}

/** Opens a workspace, making it if there is none. */
export async function openWorkspace(folder: string): Promise<Workspace> {
  const dir = resolve(folder);
  await checkFormat(dir);

  function change<T>(work: () => Promise<T>): Promise<T> {
    return withLock(join(dir, LOCK), async () => {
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

  if (!(await isWorkspace(dir))) await create(dir);
  await unlessWriteFails(change(() => sweep(dir)));
  return { dir, change, read };
}

async function create(dir: string): Promise<void> {
  await makeFolder(dir);
  // A folder that holds other things keeps its mode; what is written into it is still private.
  if ((await namesIn(dir)).length === 0) await chmod(dir, PRIVATE_FOLDER).catch(() => undefined);
  await makeFolder(join(dir, PHENOTYPES));
  await withLock(join(dir, LOCK), () =>
    writeJson(dir, MANIFEST, { formatVersion: FORMAT_VERSION }),
  );
}

/** Other folders of the workspace are written under other locks, and are left alone. */
async function sweep(dir: string): Promise<void> {
  await removeUnfinished(dir, { recursive: false });
  for (const own of [PHENOTYPES, RECORDS, UNTITLED]) await removeUnfinished(join(dir, own));
}

/** The workspace's own damaged files, which are named with the phenotypes and stop nothing. */
export async function ownDamage(dir: string): Promise<DamagedFile[]> {
  return [...(await readManifest(dir)).damaged, ...(await readJournal(dir)).damaged];
}

async function checkFormat(dir: string): Promise<void> {
  const version = (await readManifest(dir)).values[0]?.formatVersion ?? FORMAT_VERSION;
  if (version <= FORMAT_VERSION) return;
  throw new Failure(
    'usage',
    `The workspace ${dir} has format ${version}, from a newer NLPQL Workbench; this one reads format ${FORMAT_VERSION}. Upgrade, or choose another folder with --workspace.`,
  );
}

function readManifest(dir: string): Promise<ReadOutcome<z.infer<typeof manifestSchema>>> {
  return readEach([MANIFEST], (file) => readJson(dir, file, manifestSchema));
}
