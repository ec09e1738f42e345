import { createHash } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { decodeText, type DamagedFile, MAX_STORED_SOURCE_LENGTH } from '@nlpql/api';
import type { z } from 'zod';
import { Failure } from '../errors.ts';
import { systemCode, writeAtomically } from './files.ts';

/** A file of the workspace that cannot be read. It is named, and never overwritten. */
export class Damaged extends Failure implements DamagedFile {
  readonly file: string;
  readonly problem: string;

  constructor(file: string, problem: string) {
    super('invalid-input', `The workspace file ${file} cannot be opened. ${problem}`);
    this.file = file;
    this.problem = problem;
  }
}

export function revisionOf(source: string): string {
  return createHash('sha256').update(source).digest('hex').slice(0, 24);
}

export interface ReadOutcome<Value> {
  readonly values: Value[];
  readonly damaged: DamagedFile[];
}

/** Reads each item, setting the damaged ones aside. */
export async function readEach<Item, Value>(
  items: readonly Item[],
  read: (item: Item) => Promise<Value>,
): Promise<ReadOutcome<Value>> {
  const values: Value[] = [];
  const damaged: DamagedFile[] = [];
  for (const item of items) {
    try {
      values.push(await read(item));
    } catch (error) {
      if (!(error instanceof Damaged)) throw error;
      damaged.push({ file: error.file, problem: error.problem });
    }
  }
  return { values, damaged };
}

export async function readJson<T>(dir: string, file: string, schema: z.ZodType<T>): Promise<T> {
  const { bytes } = await readBytes(dir, file, Infinity);
  let value: unknown;
  try {
    value = JSON.parse(decodeText(bytes));
  } catch {
    throw new Damaged(file, 'It is not valid JSON.');
  }
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const place = result.error.issues[0]?.path.join('.') || 'content';
  throw new Damaged(file, `Its ${place} is missing or wrong.`);
}

export function writeJson(dir: string, file: string, value: unknown): Promise<void> {
  return writeAtomically(join(dir, file), `${JSON.stringify(value, undefined, 2)}\n`);
}

export interface StoredSource {
  readonly source: string;
  readonly revision: string;
  readonly savedAt: string;
}

/** Reads NLPQL text, whichever editor wrote it. */
export async function readStoredSource(dir: string, file: string): Promise<StoredSource> {
  const { bytes, modified } = await readBytes(dir, file, 4 * MAX_STORED_SOURCE_LENGTH);
  const source = decodeText(bytes);
  if (source.includes('\0')) throw new Damaged(file, 'It is not text.');
  return { source, revision: revisionOf(source), savedAt: modified.toISOString() };
}

async function readBytes(
  dir: string,
  file: string,
  maxBytes: number,
): Promise<{ bytes: Buffer; modified: Date }> {
  try {
    const info = await stat(join(dir, file));
    if (!info.isFile()) throw new Damaged(file, 'It is not a file.');
    if (info.size > maxBytes) throw new Damaged(file, 'It is too large to be a phenotype.');
    return { bytes: await readFile(join(dir, file)), modified: info.mtime };
  } catch (error) {
    const code = systemCode(error);
    throw code === undefined ? error : new Damaged(file, `The system could not read it (${code}).`);
  }
}
