import { createReadStream } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { pipeline, type Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { Failure } from '../errors.ts';
import { checkFileSize, checkUnpackedSize } from './limits.ts';
import { RewindablePipe } from './pipe.ts';
import type { Input, InputFile } from './types.ts';

/** Just under the size from which V8 allocates strings slowly; a chunk's work takes a moment. */
export const CHUNK_BYTES = 120 * 1024;

export const STANDARD_INPUT = '-';

const SIGNATURES = { gzip: '1f8b08', zip: '504b0304', oldExcel: 'd0cf11e0' } as const;

/** A file or a pipe that can be read more than once. */
export interface OpenFile {
  readonly path: string;
  /** 0 for a pipe. */
  readonly size: number;
  readonly isPipe: boolean;
  readonly packing: 'none' | 'gzip' | 'zip';
  readonly signal: AbortSignal | undefined;
  /** How far the furthest reading has come. */
  position: number;
  /** The bytes as they are stored, from the first on. */
  readonly stored: () => AsyncIterable<Buffer>;
  readonly close: () => Promise<void>;
}

export function inputFile(input: Input): InputFile {
  if (typeof input !== 'string') return input;
  return { path: input, name: input === STANDARD_INPUT ? 'standard input' : basename(input) };
}

const UNREADABLE: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'You may not read this file.',
};

export function unreadable(cause: NodeJS.ErrnoException): never {
  if (cause.code === undefined) throw cause;
  const message = UNREADABLE[cause.code] ?? `The file cannot be read (${cause.code}).`;
  throw new Failure('usage', message, { cause });
}

/** 0 where it cannot be known. */
export async function sizeOf({ path }: InputFile): Promise<number> {
  const info = path === STANDARD_INPUT ? undefined : await stat(path).catch(() => undefined);
  return info?.isFile() ? info.size : 0;
}

type Bytes = Pick<OpenFile, 'size' | 'isPipe' | 'stored' | 'close'>;

async function openPipe(stream: Readable): Promise<Bytes> {
  const pipe = await RewindablePipe.open(stream);
  return {
    size: 0,
    isPipe: true,
    stored: () => pipe.bytes(CHUNK_BYTES),
    close: () => pipe.close(),
  };
}

async function openBytes(path: string): Promise<Bytes> {
  if (path === STANDARD_INPUT || path === '/dev/stdin') {
    if (process.stdin.isTTY) throw new Failure('usage', 'Nothing is piped into the command.');
    return openPipe(process.stdin);
  }
  const info = await stat(path);
  if (info.isFIFO()) return openPipe((await open(path)).createReadStream());
  checkFileSize(info.size);
  const stored = (): Readable => createReadStream(path, { highWaterMark: CHUNK_BYTES });
  return { size: info.size, isPipe: false, stored, close: async () => {} };
}

async function packingOf(bytes: Bytes): Promise<OpenFile['packing']> {
  let signature = '';
  for await (const chunk of bytes.stored()) {
    if ((signature += chunk.toString('hex', 0, 4)).length >= 8) break;
  }
  if (signature.startsWith(SIGNATURES.oldExcel)) {
    throw new Failure(
      'invalid-input',
      'This is an old (.xls) or password-protected Excel file. Save it as plain .xlsx or as CSV.',
    );
  }
  return (
    (['gzip', 'zip'] as const).find((name) => signature.startsWith(SIGNATURES[name])) ?? 'none'
  );
}

export async function openFile(path: string, signal?: AbortSignal): Promise<OpenFile> {
  const bytes = await openBytes(path).catch(unreadable);
  const packing = await packingOf(bytes).catch(async (error: Error) => {
    await bytes.close();
    return unreadable(error);
  });
  return { ...bytes, path, packing, signal, position: 0 };
}

/** The file's bytes, unpacked if it is gzip. */
export async function* bytesOf(file: OpenFile): AsyncGenerator<Buffer> {
  const gunzip = file.packing === 'gzip' ? createGunzip({ chunkSize: CHUNK_BYTES }) : undefined;
  // An error in either stream reaches the loop below.
  const stream = gunzip ? pipeline(file.stored(), gunzip, () => {}) : file.stored();
  let unpacked = 0;
  try {
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      file.signal?.throwIfAborted();
      unpacked += chunk.length;
      const read = gunzip?.bytesWritten ?? unpacked;
      checkUnpackedSize(read, unpacked);
      file.position = Math.max(file.position, read);
      yield chunk;
    }
  } catch (cause) {
    if (!String((cause as NodeJS.ErrnoException).code).startsWith('Z_')) throw cause;
    throw new Failure('invalid-input', 'The gzip file is cut short or damaged.', { cause });
  }
}

/** Looks at the start of a stream. `chunks` is the whole stream, `head` first, to be read or closed. */
export async function peek<T extends Buffer | string>(
  stream: AsyncIterable<T>,
  join: (parts: T[]) => T,
): Promise<{ head: T; chunks: AsyncIterableIterator<T> }> {
  const iterator = stream[Symbol.asyncIterator]();
  const parts: T[] = [];
  for (let length = 0; length < CHUNK_BYTES;) {
    const next = await iterator.next();
    if (next.done) break;
    parts.push(next.value);
    length += next.value.length;
  }
  const head = join(parts);
  const waiting = [head];
  const chunks: AsyncIterableIterator<T> = {
    next: async () => (waiting.pop() === undefined ? iterator.next() : { value: head }),
    return: async () => (await iterator.return?.()) ?? { done: true, value: undefined },
    [Symbol.asyncIterator]: () => chunks,
  };
  return { head, chunks };
}
