import { randomUUID } from 'node:crypto';
import { type FileHandle, open, unlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PRIVATE_FILE, writing } from '../workspace/files.ts';

const CHUNK_BYTES = 256 * 1024;
/** The most that UTF-8 needs for one UTF-16 unit. */
export const BYTES_PER_UNIT = 3;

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
  #buffer = Buffer.allocUnsafe(2 * CHUNK_BYTES);
  #waiting = 0;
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

  /** The bytes added so far. */
  get size(): number {
    return this.#size + this.#waiting;
  }

  /** False when enough is waiting that the caller should `flush`. */
  add(text: string): boolean {
    const needed = this.#waiting + BYTES_PER_UNIT * text.length;
    if (needed > this.#buffer.length) this.#buffer = Buffer.concat([this.#buffer], needed);
    this.#waiting += this.#buffer.write(text, this.#waiting);
    return this.#waiting < CHUNK_BYTES;
  }

  async addBytes(bytes: Uint8Array): Promise<void> {
    await this.flush();
    await this.#write(bytes);
  }

  async flush(): Promise<void> {
    if (this.#waiting > 0) await this.#write(this.#buffer.subarray(0, this.#waiting));
    this.#waiting = 0;
  }

  async *read({ start, end }: Stretch = { start: 0, end: this.#size }): AsyncGenerator<Uint8Array> {
    for (let at = start; at < end;) {
      const buffer = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, end - at));
      const { bytesRead } = await this.#file.read(buffer, 0, buffer.length, at);
      if (bytesRead === 0) throw new Error('The spool ended early.');
      at += bytesRead;
      yield buffer.subarray(0, bytesRead);
    }
  }

  close(): Promise<void> {
    return this.#file.close();
  }

  async #write(bytes: Uint8Array): Promise<void> {
    await writingSpool(() => this.#file.writeFile(bytes));
    this.#size += bytes.length;
  }
}

function writingSpool<T>(work: () => Promise<T>): Promise<T> {
  return writing(`a temporary file in ${tmpdir()}`, work);
}
