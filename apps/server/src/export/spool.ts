import { randomUUID } from 'node:crypto';
import { type FileHandle, open, unlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PRIVATE_FILE, writing } from '../workspace/files.ts';

/** Larger strings would go to a part of the heap that is collected late. */
const CHUNK_BYTES = 32 * 1024;

/** A stretch of a spool, in bytes. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
}

/**
 * Text that waits on disk. The file is private and loses its name before anything is written, so
 * the system frees it however this process ends.
 */
export class Spool {
  readonly #file: FileHandle;
  #waiting = '';
  #size = 0;

  private constructor(file: FileHandle) {
    this.#file = file;
  }

  /** A spool that `fill` has filled. If that fails, the spool is closed. */
  static async filled(fill: (spool: Spool) => Promise<void>): Promise<Spool> {
    const path = join(tmpdir(), `nlpql-export-${randomUUID()}`);
    const spool = new Spool(await writingSpool(() => open(path, 'wx+', PRIVATE_FILE)));
    try {
      await writingSpool(() => unlink(path));
      await fill(spool);
      await spool.flush();
      return spool;
    } catch (error) {
      await spool.close();
      throw error;
    }
  }

  async add(text: string): Promise<void> {
    this.#waiting += text;
    if (this.#waiting.length >= CHUNK_BYTES) await this.flush();
  }

  /** Writes what waits, and gives the size so far. */
  async flush(): Promise<number> {
    const bytes = Buffer.from(this.#waiting);
    this.#waiting = '';
    await writingSpool(() => this.#file.writeFile(bytes));
    return (this.#size += bytes.length);
  }

  async *read({ start, end }: Stretch = { start: 0, end: this.#size }): AsyncGenerator<string> {
    const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
    const buffer = Buffer.alloc(CHUNK_BYTES);
    for (let at = start; at < end;) {
      const { bytesRead } = await this.#file.read(buffer, 0, Math.min(CHUNK_BYTES, end - at), at);
      if (bytesRead === 0) throw new Error('The spool ended early.');
      at += bytesRead;
      yield decoder.decode(buffer.subarray(0, bytesRead), { stream: true });
    }
  }

  close(): Promise<void> {
    return this.#file.close();
  }
}

function writingSpool<T>(work: () => Promise<T>): Promise<T> {
  return writing(`a temporary file in ${tmpdir()}`, work);
}
