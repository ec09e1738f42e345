import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32, deflateRawSync } from 'node:zlib';
import { expect } from 'vitest';
import { Failure } from '../src/errors.ts';
import { importResults, type ImportOptions } from '../src/import/index.ts';
import { MemorySink } from './memory-sink.ts';
import { scratchFolder } from './scratch.ts';

type Content = string | Uint8Array;

/** Imports a file with this content, under a name that says nothing of its format. */
export async function imported(content: Content, options?: ImportOptions, sink = new MemorySink()) {
  const path = join(scratchFolder(), 'ward 3.dat');
  writeFileSync(path, content);
  const summary = await importResults(path, sink, options);
  expect(sink.open).toBe(0);
  return { ...summary, sink, results: [...sink.jobs.values()].flat() };
}

/** The message with which a file is refused, having checked that nothing was stored. */
export async function refusal(content: Content, options?: ImportOptions) {
  const sink = new MemorySink();
  const error = await imported(content, options, sink).catch((reason: unknown) => reason);
  expect(error).toBeInstanceOf(Failure);
  expect([sink.jobs.size, sink.open]).toEqual([0, 0]);
  return (error as Failure).message;
}

export const jsonLines = (records: readonly unknown[]) =>
  records.map((record) => `${JSON.stringify(record)}\n`).join('');

function fields(...pairs: [bytes: number, value: number][]) {
  return Buffer.concat(
    pairs.map(([bytes, value]) => {
      const buffer = Buffer.alloc(bytes);
      buffer.writeUIntLE(value, 0, bytes);
      return buffer;
    }),
  );
}

export function zip(files: Record<string, string>) {
  let body = Buffer.alloc(0);
  let directory = Buffer.alloc(0);
  for (const [path, text] of Object.entries(files)) {
    const [name, data] = [Buffer.from(path), Buffer.from(text)];
    const packed = deflateRawSync(data);
    const method = fields([2, 20], [2, 0], [2, 8], [4, 0], [4, crc32(data)]);
    const sizes = fields([4, packed.length], [4, data.length], [2, name.length], [2, 0]);
    const place = fields([6, 0], [4, 0], [4, body.length]);
    const start = fields([4, 0x02014b50], [2, 20]);
    directory = Buffer.concat([directory, start, method, sizes, place, name]);
    body = Buffer.concat([body, fields([4, 0x04034b50]), method, sizes, name, packed]);
  }
  const count = Object.keys(files).length;
  const end = fields([4, 0x06054b50], [4, 0], [2, count], [2, count]);
  const where = fields([4, directory.length], [4, body.length], [2, 0]);
  return Buffer.concat([body, directory, end, where]);
}
