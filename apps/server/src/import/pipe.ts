import { randomUUID } from 'node:crypto';
import { open, unlink, type FileHandle } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { PRIVATE_FILE, writing } from '../workspace/files.ts';
import { checkFileSize } from './limits.ts';

/**
 * A pipe that can be read more than once, as an ambiguous cell demands. What has come through it is
 * kept in a file that has no name, so no patient data stays behind however the process ends.
 */
export class RewindablePipe {
  readonly #stream: Readable;
  readonly #chunks: AsyncIterator<Buffer>;
  readonly #copy: FileHandle;
  #size = 0;
  #reading: Promise<unknown> = Promise.resolve();

  private constructor(stream: Readable, copy: FileHandle) {
    this.#stream = stream;
    this.#chunks = stream[Symbol.asyncIterator]();
    this.#copy = copy;
  }

  static async open(stream: Readable): Promise<RewindablePipe> {
    const path = join(tmpdir(), `nlpql-input-${randomUUID()}`);
    const copy = await writing(tmpdir(), () => open(path, 'wx+', PRIVATE_FILE));
    await unlink(path);
    return new RewindablePipe(stream, copy);
  }

  /** Everything from the first byte on. */
  async *bytes(chunkBytes: number): AsyncGenerator<Buffer> {
    for (let at = 0; ;) {
      const reading = this.#reading.then(() => this.#read(at, chunkBytes));
      this.#reading = reading;
      const chunk = await reading;
      if (!chunk) return;
      at += chunk.length;
      yield chunk;
    }
  }

  async #read(at: number, chunkBytes: number): Promise<Buffer | undefined> {
    if (at < this.#size) {
      const buffer = Buffer.allocUnsafe(Math.min(chunkBytes, this.#size - at));
      const { bytesRead } = await this.#copy.read(buffer, 0, buffer.length, at);
      return buffer.subarray(0, bytesRead);
    }
    const next = await this.#chunks.next();
    if (next.done) return undefined;
    checkFileSize(this.#size + next.value.length);
    await writing(tmpdir(), () => this.#copy.appendFile(next.value));
    this.#size += next.value.length;
    return next.value;
  }

  async close(): Promise<void> {
    this.#stream.destroy();
    await this.#copy.close();
  }
}
