import { createHash } from 'node:crypto';
import { type FileHandle, open } from 'node:fs/promises';
import { join } from 'node:path';
import { LRUCache } from 'lru-cache';
import type { Disclosure, GroupIds } from './disclosure.ts';
import { makeFolder, PRIVATE_FILE, writing } from './files.ts';
import { AUDIT_LOG } from './layout.ts';

/** The page polls, and asks again after each edit, so looking is recorded once in this time. */
const REPEAT_MS = 5 * 60_000;
/** How much of a stream waits for one entry, so that a long export makes few. */
const LENGTH_PER_ENTRY = 512 * 1024;
const LINE_FEED = 0x0a;

export type AuditAction =
  | 'list'
  | 'read'
  | 'review'
  | 'export'
  | 'download'
  | 'import'
  | 'write'
  | 'delete'
  | 'restore';

/** What an action was done to. There is no field for a note's text, and none may be added. */
export interface AuditTarget extends GroupIds {
  readonly job?: string;
  /** The phenotype or file, where the job does not say enough. */
  readonly name?: string;
}

export interface AuditEvent extends AuditTarget {
  readonly user: string | undefined;
  readonly action: AuditAction;
  /** The route or the command. */
  readonly via: string;
}

/** A file of JSON lines that only grows. Each line is one append, so processes need no lock. */
export class AuditLog {
  readonly #dir: string;
  readonly #recent = new LRUCache<string, true>({ max: 10_000, ttl: REPEAT_MS });

  constructor(workspaceDir: string) {
    this.#dir = workspaceDir;
  }

  /** Fails as `append` would on a file that cannot be opened. */
  check(): Promise<void> {
    return this.#withFile(async () => undefined);
  }

  async append(event: AuditEvent): Promise<void> {
    const { user = null, action, job = null, name, patients = [], documents, via } = event;
    const entry = { user, action, job, name, patients, documents, via };
    const isLook = action === 'read' || action === 'list';
    const key = isLook ? createHash('sha256').update(JSON.stringify(entry)).digest('base64') : '';
    if (this.#recent.has(key)) return;
    await this.#withFile(async (file) => {
      const line = `${JSON.stringify({ time: new Date().toISOString(), ...entry })}\n`;
      const bytes = Buffer.from((await endsMidLine(file)) ? `\n${line}` : line);
      for (let at = 0; at < bytes.length;) at += (await file.write(bytes, at)).bytesWritten;
      if (!isLook) await file.datasync();
    });
    if (isLook) this.#recent.set(key, true);
  }

  /** Opened for each entry, so that an administrator may move the file away at any time. */
  #withFile(work: (file: FileHandle) => Promise<void>): Promise<void> {
    const path = join(this.#dir, AUDIT_LOG);
    return writing(path, async () => {
      await makeFolder(this.#dir);
      const file = await open(path, 'a+', PRIVATE_FILE);
      try {
        await work(file);
      } finally {
        await file.close();
      }
    });
  }
}

/** A full disk can cut a line short. The next entry must not become part of it. */
async function endsMidLine(file: FileHandle): Promise<boolean> {
  const { size } = await file.stat();
  return size > 0 && (await file.read(Buffer.alloc(1), 0, 1, size - 1)).buffer[0] !== LINE_FEED;
}

/** Passes a stream on, recording each patient before the chunk that names them is let go. */
export async function* recordedChunks<Chunk extends { readonly length: number }>(
  chunks: Iterable<Chunk> | AsyncIterable<Chunk>,
  disclosure: Disclosure,
  record: (ids: GroupIds) => Promise<void>,
): AsyncGenerator<Chunk> {
  const held: Chunk[] = [];
  let length = 0;
  let isRecorded = false;
  async function* release(): AsyncGenerator<Chunk> {
    const ids = disclosure.takeNew();
    if (ids || !isRecorded) await record(ids ?? {});
    isRecorded = true;
    length = 0;
    yield* held.splice(0);
  }
  for await (const chunk of chunks) {
    held.push(chunk);
    length += chunk.length;
    if (length >= LENGTH_PER_ENTRY) yield* release();
  }
  yield* release();
}
