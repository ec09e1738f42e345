import { open } from 'node:fs/promises';
import type { FileHandle } from 'node:fs/promises';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { PRIVATE_FILE, writeAtomically, writing } from '../../workspace/files.ts';
import type { IncomingResult } from '../job-writer.ts';
import { IndexBuilder } from './index-builder.ts';
import { COLUMNS, RESULTS } from './job-folder.ts';
import type { Manifest } from './job-folder.ts';
import { encodeIndex } from './job-index.ts';

/** Fills a data folder. */
export class DataWriter {
  private readonly folder: string;
  private readonly path: string;
  private readonly builder = new IndexBuilder();
  private file: FileHandle | undefined;
  private bytes = 0;
  /** The disk takes one batch while the next is parsed. */
  private pending: Promise<void> = Promise.resolve();

  constructor(folder: string) {
    this.folder = folder;
    this.path = join(folder, RESULTS);
  }

  async add(batch: readonly IncomingResult[]): Promise<void> {
    const lines = batch.map(({ result, json }) => json ?? JSON.stringify(result));
    const buffer = Buffer.allocUnsafe(lines.reduce((sum, line) => sum + line.length * 3 + 1, 0));
    let used = 0;
    batch.forEach(({ result }, i) => {
      const length = buffer.write(lines[i] ?? '', used);
      this.builder.add(result, this.bytes + used, length);
      used += length;
      buffer[used++] = 0x0a;
    });
    this.bytes += used;
    await this.pending;
    this.pending = this.withFile((file) => file.writeFile(buffer.subarray(0, used)));
    // The next call reports a failure.
    this.pending.catch(() => undefined);
  }

  async finish(): Promise<Pick<Manifest, 'resultsBytes' | 'columnsCrc32'>> {
    await this.pending;
    const [index] = await Promise.all([
      this.builder.finish(),
      this.withFile((file) => file.sync()),
    ]);
    await this.close();
    const chunks = [...encodeIndex(index)];
    await writeAtomically(join(this.folder, COLUMNS), chunks);
    const columnsCrc32 = chunks.reduce((sum, chunk) => crc32(chunk, sum), 0);
    return { resultsBytes: this.bytes, columnsCrc32 };
  }

  async close(): Promise<void> {
    await this.pending.catch(() => undefined);
    await this.file?.close();
  }

  private withFile(work: (file: FileHandle) => Promise<void>): Promise<void> {
    return writing(this.path, async () =>
      work((this.file ??= await open(this.path, 'wx', PRIVATE_FILE))),
    );
  }
}
