import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { Failure } from '../errors.ts';
import { checkUnpackedSize, IMPORT_LIMITS, sizeText } from './limits.ts';

/** Just under the size from which V8 allocates strings slowly; a chunk's work takes a moment. */
const CHUNK_BYTES = 120 * 1024;

const SIGNATURES = { gzip: '1f8b', zip: '504b0304', oldExcel: 'd0cf11e0' } as const;

/** A file that can be read more than once. */
export interface Source {
  readonly path: string;
  readonly size: number;
  readonly packing: 'none' | 'gzip' | 'zip';
  readonly signal: AbortSignal | undefined;
  /** How far the furthest reading has come. */
  position: number;
}

async function inspect(path: string): Promise<{ size: number; signature: string }> {
  const file = await open(path);
  try {
    const { buffer } = await file.read(Buffer.alloc(4), 0, 4, 0);
    return { size: (await file.stat()).size, signature: buffer.toString('hex') };
  } finally {
    await file.close();
  }
}

const UNREADABLE: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'You may not read this file.',
  ESPIPE: 'This is a pipe. Save its output to a file and import that.',
};

export async function openSource(path: string, signal?: AbortSignal): Promise<Source> {
  const { size, signature } = await inspect(path).catch((cause: NodeJS.ErrnoException) => {
    const message = UNREADABLE[cause.code ?? ''] ?? `The file cannot be read (${cause.code}).`;
    throw new Failure('usage', message, { cause });
  });
  if (size > IMPORT_LIMITS.fileBytes) {
    const limit = sizeText(IMPORT_LIMITS.fileBytes);
    throw new Failure('limit', `The file is larger than the limit of ${limit}.`);
  }
  if (signature === SIGNATURES.oldExcel) {
    throw new Failure(
      'invalid-input',
      'This is an old (.xls) or password-protected Excel file. Save it as plain .xlsx or as CSV.',
    );
  }
  const packing = (['gzip', 'zip'] as const).find((name) => signature.startsWith(SIGNATURES[name]));
  return { path, size, packing: packing ?? 'none', signal, position: 0 };
}

/** The file's bytes, unpacked if it is gzip. */
export async function* bytesOf(source: Source): AsyncGenerator<Buffer> {
  const file = createReadStream(source.path, { highWaterMark: CHUNK_BYTES });
  const gunzip = source.packing === 'gzip' ? createGunzip({ chunkSize: CHUNK_BYTES }) : undefined;
  // An error in either stream reaches the loop below.
  const stream = gunzip ? pipeline(file, gunzip, () => {}) : file;
  let unpacked = 0;
  try {
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      source.signal?.throwIfAborted();
      unpacked += chunk.length;
      const read = gunzip?.bytesWritten ?? unpacked;
      checkUnpackedSize(read, unpacked);
      source.position = Math.max(source.position, read);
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
