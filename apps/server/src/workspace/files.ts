import { randomUUID } from 'node:crypto';
import {
  type FileHandle,
  lstat,
  mkdir,
  open,
  readdir,
  rename,
  rm,
  writeFile,
} from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { Failure } from '../errors.ts';

export const PRIVATE_FILE = 0o600;
export const PRIVATE_FOLDER = 0o700;
const TEMPORARY_PREFIX = '.writing-';

const WRITE_PROBLEMS = new Map([
  ['ENOSPC', 'the disk is full'],
  ['EDQUOT', 'the disk quota is used up'],
  ['EFBIG', 'the file would be larger than the system allows'],
  ['EROFS', 'the disk is read-only'],
  ['EACCES', 'permission was denied'],
  ['EPERM', 'permission was denied'],
  ['EIO', 'the disk reported a fault'],
  ['EEXIST', 'a file stands where a folder should be'],
  ['ENOTDIR', 'a file stands where a folder should be'],
]);

/** The code of an error that the operating system raised, such as `ENOENT`. */
export function systemCode(error: unknown): string | undefined {
  return error instanceof Error && 'syscall' in error && 'code' in error
    ? String(error.code)
    : undefined;
}

/** Runs writes to `path`, turning the operating system's errors into a `write-failed` Failure. */
export async function writing<T>(path: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (cause) {
    const code = systemCode(cause);
    if (code === undefined) throw cause;
    const problem = WRITE_PROBLEMS.get(code) ?? `the system answered ${code}`;
    const message = `Could not write ${path}: ${problem}. What was saved before is unchanged.`;
    throw new Failure('write-failed', message, { cause });
  }
}

/** For a write that can be made up for later, after the one that matters has succeeded. */
export async function unlessWriteFails(write: Promise<void>): Promise<void> {
  try {
    await write;
  } catch (error) {
    if (!(error instanceof Failure && error.kind === 'write-failed')) throw error;
  }
}

/** Makes a folder, and those above it, that only this user can enter. */
export function makeFolder(path: string): Promise<void> {
  return writing(path, async () => {
    const first = await mkdir(path, { recursive: true, mode: PRIVATE_FOLDER });
    if (first === undefined) return;
    for (let made = path; made.length >= first.length; made = dirname(made)) {
      await syncFolder(dirname(made));
    }
  });
}

/**
 * Replaces a file in one step that survives a crash or a power cut: readers find the old content
 * or the new. (write-file-atomic takes a short write for success, and a full disk gives those.)
 * The file is private, or else has the owner and the permissions of `like`.
 */
export function writeAtomically(
  path: string,
  content: string | Uint8Array | Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>,
  like?: { readonly mode: number; readonly uid: number; readonly gid: number },
): Promise<void> {
  const folder = dirname(path);
  const temporary = join(folder, TEMPORARY_PREFIX + randomUUID());
  return writing(path, async () => {
    await makeFolder(folder);
    try {
      await withHandle(open(temporary, 'wx', PRIVATE_FILE), async (file) => {
        await writeFile(file, content);
        if (like) {
          // Only the superuser can give a file away; anyone may keep a group that they are in.
          await file
            .chown(like.uid, like.gid)
            .catch(() => file.chown(-1, like.gid))
            .catch(() => undefined);
          await file.chmod(like.mode);
        }
        await file.sync();
      });
      await rename(temporary, path);
    } catch (error) {
      await rm(temporary, { force: true });
      throw error;
    }
    await syncFolder(folder);
  });
}

/** Renames a file or a folder durably. */
export function move(from: string, to: string): Promise<void> {
  return writing(to, async () => {
    await makeFolder(dirname(to));
    await rename(from, to);
    await Promise.all([syncFolder(dirname(from)), syncFolder(dirname(to))]);
  });
}

/** Removes a file or a folder durably, if it is there. */
export function remove(path: string): Promise<void> {
  return writing(path, async () => {
    await rm(path, { recursive: true, force: true });
    await syncFolder(dirname(path));
  });
}

/** Removes what killed writers left in a folder. Hold the lock that its writers hold. */
export async function removeUnfinished(folder: string, { recursive = true } = {}): Promise<void> {
  const names = await readdir(folder, { recursive }).catch(() => []);
  const unfinished = names.filter((name) => basename(name).startsWith(TEMPORARY_PREFIX));
  await Promise.all(unfinished.map((name) => remove(join(folder, name))));
}

/** The sorted names in a folder, without hidden ones; none if there is no such folder. */
export async function namesIn(folder: string): Promise<string[]> {
  try {
    return (await readdir(folder)).filter((name) => !name.startsWith('.')).sort();
  } catch (cause) {
    const code = systemCode(cause);
    if (code === 'ENOENT' || code === 'ENOTDIR') return [];
    throw new Failure('unavailable', `Could not read the folder ${folder} (${code}).`, { cause });
  }
}

export function exists(path: string): Promise<boolean> {
  return lstat(path).then(
    () => true,
    () => false,
  );
}

/** Windows and some network disks cannot sync a folder; the change has been made regardless. */
export async function syncFolder(path: string): Promise<void> {
  await withHandle(open(path, 'r'), (folder) => folder.sync()).catch(() => undefined);
}

async function withHandle(
  opening: Promise<FileHandle>,
  work: (handle: FileHandle) => Promise<void>,
): Promise<void> {
  const handle = await opening;
  try {
    await work(handle);
  } finally {
    await handle.close();
  }
}
