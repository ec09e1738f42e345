import { open } from 'node:fs/promises';
import type { FileHandle } from 'node:fs/promises';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { PRIVATE_FILE, writeAtomically, writing } from '../../workspace/files.ts';
import type { IncomingResult, ResultLines } from '../job-writer.ts';
import { IndexBuilder } from './index-builder.ts';
import { COLUMNS, RESULTS } from './job-folder.ts';
import type { Manifest } from './job-folder.ts';
import { encodeIndex } from './job-index.ts';

const BUFFER_BYTES = 2 * 1024 ** 2;
/** The disk takes this much at a time while the rest is read, which leaves little to wait for at the end. */
const SYNC_BYTES = 64 * 1024 ** 2;

/** Fills a data folder. */
export class DataWriter {
  private readonly folder: string;
  private readonly path: string;
  private readonly builder = new IndexBuilder();
  private file: FileHandle | undefined;
  /** Bytes handed to the disk, which takes `spare` while `buffer` is being filled. */
  private bytes = 0;
  private buffer = Buffer.allocUnsafe(BUFFER_BYTES);
  private spare = Buffer.allocUnsafe(BUFFER_BYTES);
  private used = 0;
  private pending: Promise<void> = Promise.resolve();
  private synced = 0;
  private syncing: Promise<void> = Promise.resolve();

  constructor(folder: string) {
    this.folder = folder;
    this.path = join(folder, RESULTS);
  }

  async add(batch: readonly IncomingResult[]): Promise<void> {
    for (const { result, json = JSON.stringify(result) } of batch) {
      const most = json.length * 3 + 1;
      if (this.used + most > this.buffer.length) await this.flush(most);
      const length = this.buffer.write(json, this.used);
      this.builder.add(result, this.bytes + this.used, length);
      this.used += length;
      this.buffer[this.used++] = 0x0a;
    }
  }

  async addLines(lines: ResultLines): Promise<void> {
    if (this.used > 0) await this.flush(0);
    const offset = this.bytes;
    await this.startWriting(lines.lines);
    this.builder.addLines(lines, offset);
    await this.pending;
  }

  async finish(): Promise<Pick<Manifest, 'resultsBytes' | 'columnsCrc32'>> {
    await this.flush(0);
    await this.pending;
    const [index] = await Promise.all([
      this.builder.finish(),
      this.syncing.then(() => this.withFile((file) => file.sync())),
    ]);
    await this.close();
    const chunks = [...encodeIndex(index)];
    await writeAtomically(join(this.folder, COLUMNS), chunks);
    const columnsCrc32 = chunks.reduce((sum, chunk) => crc32(chunk, sum), 0);
    return { resultsBytes: this.bytes, columnsCrc32 };
  }

  async close(): Promise<void> {
    await Promise.allSettled([this.pending, this.syncing]);
    await this.file?.close();
  }

  /** Starts writing the buffer, and leaves an empty one with at least this much room. */
  private async flush(room: number): Promise<void> {
    await this.startWriting(this.buffer.subarray(0, this.used));
    [this.buffer, this.spare] = [
      room > this.spare.length ? Buffer.allocUnsafe(room) : this.spare,
      this.buffer,
    ];
    this.used = 0;
  }

  private async startWriting(bytes: Uint8Array): Promise<void> {
    await this.pending;
    this.pending = this.withFile((file) => file.writeFile(bytes));
    // The next call reports a failure.
    this.pending.catch(() => undefined);
    this.bytes += bytes.length;
    if (this.bytes - this.synced >= SYNC_BYTES) this.startSyncing();
  }

  private startSyncing(): void {
    this.synced = this.bytes;
    const earlier = Promise.all([this.syncing, this.pending]);
    this.syncing = earlier.then(() => this.withFile((file) => file.datasync()));
    // `finish` reports a failure.
    this.syncing.catch(() => undefined);
  }

  private withFile(work: (file: FileHandle) => Promise<void>): Promise<void> {
    return writing(this.path, async () =>
      work((this.file ??= await open(this.path, 'wx', PRIVATE_FILE))),
    );
  }
}
