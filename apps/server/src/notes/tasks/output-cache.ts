import { randomUUID } from 'node:crypto';
import { readdir, rename, rm, stat, utimes } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { LRUCache } from 'lru-cache';
import { jobFolder } from '../../stores/embedded/job-folder.ts';
import { makeFolder } from '../../workspace/files.ts';
import { DataFile } from '../data-file.ts';
import { NOTE_LIMITS } from '../limits.ts';
import { TaskOutput } from './task-output.ts';

const MEMORY_BYTES = 512 * 1024 ** 2;
/** Of a row's columns, here and in the table that queries read. */
const ROW_BYTES = 150;
const UNFINISHED = 'unfinished-';
const UNFINISHED_MS = 10 * 60_000;
const ENTRY = new RegExp(`^(?:[0-9a-f]{32}-[0-9a-f]{32}|${UNFINISHED}[0-9a-f-]{36})$`);

interface Entry {
  readonly path: string;
  readonly size: number;
  readonly usedAt: number;
}

/** The entries in a folder, the latest used first. Nothing else there is ever touched. */
async function entriesIn(folder: string): Promise<Entry[]> {
  const entries: Entry[] = [];
  for (const name of await readdir(folder, { recursive: true }).catch(() => [])) {
    const path = join(folder, name);
    const found = ENTRY.test(basename(name)) && (await stat(path).catch(() => undefined));
    if (found) entries.push({ path, size: found.size, usedAt: found.mtimeMs });
  }
  return entries.sort((a, b) => b.usedAt - a.usedAt);
}

/**
 * Task outputs by fingerprint: the latest in memory, and those of stored jobs also on disk. What
 * cannot be read or written there costs only time. `job` is absent for notes that are not stored.
 */
export class OutputCache {
  private readonly root: string | undefined;
  private readonly bytes: number;
  private readonly open = new LRUCache<string, { job?: string; output: TaskOutput }>({
    max: 256,
    maxSize: MEMORY_BYTES,
    // However large they are, the outputs of one file must not push each other out.
    sizeCalculation: ({ output }) =>
      Math.min(1000 + output.rows.notes.length * ROW_BYTES, MEMORY_BYTES / 32),
  });
  private saving: Promise<void> = Promise.resolve();

  constructor(workspace?: string, bytes: number = NOTE_LIMITS.cacheBytes) {
    this.root = workspace === undefined ? undefined : join(workspace, 'task-cache');
    this.bytes = bytes;
  }

  get(job: string | undefined, fingerprint: string): TaskOutput | undefined {
    const known = this.open.get(fingerprint)?.output;
    const folder = this.folderOf(job);
    if (known || folder === undefined) return known;
    const path = join(folder, fingerprint);
    try {
      const output = TaskOutput.from(DataFile.open(path));
      if (output.fingerprint !== fingerprint) return undefined;
      this.open.set(fingerprint, { job, output });
      void utimes(path, new Date(), new Date()).catch(() => undefined);
      return output;
    } catch {
      return undefined;
    }
  }

  /** A few outputs whose fingerprints start so, the latest used first. */
  async startingWith(job: string | undefined, prefix: string): Promise<TaskOutput[]> {
    const folder = this.folderOf(job);
    let names = [...this.open.keys()].filter((name) => name.startsWith(prefix)).slice(0, 4);
    if (names.length === 0 && folder !== undefined) {
      const stored = (await entriesIn(folder)).map(({ path }) => basename(path));
      names = stored.filter((name) => name.startsWith(prefix)).slice(0, 1);
    }
    return names.flatMap((name) => this.open.peek(name)?.output ?? this.get(job, name) ?? []);
  }

  /** A file for a new output. It goes to `put` or to `discard`. */
  async create(job: string | undefined): Promise<DataFile> {
    const folder = this.folderOf(job);
    if (folder === undefined) return DataFile.temporary();
    return makeFolder(folder)
      .then(() => DataFile.create(join(folder, UNFINISHED + randomUUID())))
      .catch(() => DataFile.temporary());
  }

  put(job: string | undefined, output: TaskOutput): void {
    const { file, fingerprint } = output;
    this.open.set(fingerprint, { job, output });
    const folder = this.folderOf(job);
    if (folder === undefined) return;
    const save = async (): Promise<void> => {
      await file.sync();
      await rename(file.path, join(folder, fingerprint));
      await this.prune();
    };
    this.saving = this.saving.then(save).catch(() => undefined);
  }

  async discard(file: DataFile): Promise<void> {
    file.close();
    await rm(file.path, { force: true }).catch(() => undefined);
  }

  /** Outputs quote the notes, so they go when the notes do. */
  async forget(job: string): Promise<void> {
    const own = [...this.open].filter(([, entry]) => entry.job === job);
    for (const [name] of own) this.open.delete(name);
    const folder = this.folderOf(job);
    if (folder !== undefined)
      await rm(folder, { recursive: true, force: true }).catch(() => undefined);
  }

  async close(): Promise<void> {
    await this.saving;
    await this.prune().catch(() => undefined);
    this.open.clear();
  }

  private folderOf(job: string | undefined): string | undefined {
    return this.root === undefined || job === undefined ? undefined : jobFolder(this.root, job);
  }

  private async prune(): Promise<void> {
    let room = this.bytes;
    for (const { path, size, usedAt } of this.root === undefined
      ? []
      : await entriesIn(this.root)) {
      const isUnfinished = basename(path).startsWith(UNFINISHED);
      const lifetime = isUnfinished ? UNFINISHED_MS : NOTE_LIMITS.cacheDays * 86_400_000;
      if (Date.now() - usedAt > lifetime || (!isUnfinished && size > room))
        await rm(path, { force: true });
      else if (!isUnfinished) room -= size;
    }
  }
}
