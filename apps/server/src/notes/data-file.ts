import { randomUUID } from 'node:crypto';
import { close, fstatSync, fsync, openSync, readSync, unlinkSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Failure } from '../errors.ts';
import { PRIVATE_FILE, systemCode, writing } from '../workspace/files.ts';

const BUFFER_BYTES = 1024 ** 2;

const closer = new FinalizationRegistry<number>((descriptor) => close(descriptor, () => undefined));

/** A file that is written once and then read at any place. Being open, it outlives its deletion. */
export class DataFile {
  readonly path: string;
  /** With what is still buffered. */
  size: number;
  private readonly descriptor: number;
  private buffer: Buffer | undefined;
  private buffered = 0;

  private constructor(path: string, flags: 'r' | 'wx+') {
    this.path = path;
    this.descriptor = openSync(path, flags, PRIVATE_FILE);
    closer.register(this, this.descriptor, this);
    this.size = fstatSync(this.descriptor).size;
  }

  static open(path: string): DataFile {
    return new DataFile(path, 'r');
  }

  static create(path: string): Promise<DataFile> {
    return writing(path, async () => new DataFile(path, 'wx+'));
  }

  /** It has no name on disk, so nothing is left of it however the process ends. */
  static async temporary(): Promise<DataFile> {
    const file = await DataFile.create(join(tmpdir(), `nlpql-data-${randomUUID()}`));
    unlinkSync(file.path);
    return file;
  }

  /** It can be read after `flush`. */
  append(bytes: Uint8Array): void {
    if (this.buffered + bytes.length > BUFFER_BYTES) this.drain();
    if (bytes.length > BUFFER_BYTES) this.write(bytes);
    else {
      (this.buffer ??= Buffer.allocUnsafe(BUFFER_BYTES)).set(bytes, this.buffered);
      this.buffered += bytes.length;
    }
    this.size += bytes.length;
  }

  flush(): void {
    this.drain();
    this.buffer = undefined;
  }

  sync(): Promise<void> {
    this.flush();
    return writing(this.path, () => promisify(fsync)(this.descriptor));
  }

  /** The bytes have their memory to themselves, so they can be handed to a worker. */
  read(offset: number, length: number): Buffer {
    const bytes = Buffer.allocUnsafeSlow(length);
    this.readInto(bytes, offset);
    return bytes;
  }

  readInto(target: Uint8Array, offset: number): void {
    for (let done = 0; done < target.length;) {
      const read = readSync(this.descriptor, target, done, target.length - done, offset + done);
      if (read === 0) throw new Failure('unavailable', `${this.path} was cut short.`);
      done += read;
    }
  }

  close(): void {
    if (closer.unregister(this)) close(this.descriptor, () => undefined);
  }

  private drain(): void {
    if (this.buffer) this.write(this.buffer.subarray(0, this.buffered));
    this.buffered = 0;
  }

  private write(bytes: Uint8Array): void {
    try {
      for (let done = 0; done < bytes.length;) done += writeSync(this.descriptor, bytes, done);
    } catch (cause) {
      const code = systemCode(cause);
      const problem = code === 'ENOSPC' ? 'the disk is full' : `the system answered ${code}`;
      const message = `Could not write ${this.path}: ${problem}. What was saved before is unchanged.`;
      throw new Failure('write-failed', message, { cause });
    }
  }
}
