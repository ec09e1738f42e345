/**
 * Notes in the workspace. A job's `notes.json` names folders beside it, one for each import. Each
 * holds `notes.jsonl`, and `index.bin`: for every block, the sizes of its headers and signatures
 * and their checksum, four bytes each, then the headers as JSON, then the signatures.
 */
import { randomUUID } from 'node:crypto';
import { readFile, rmdir } from 'node:fs/promises';
import { join } from 'node:path';
import { setImmediate as yieldTurn } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { crc32 } from 'node:zlib';
import { Failure } from '../../errors.ts';
import { jobFolder } from '../../stores/embedded/job-folder.ts';
import { claim, removeUnclaimed } from '../../workspace/claims.ts';
import * as files from '../../workspace/files.ts';
import { withLock } from '../../workspace/lock.ts';
import { DataFile } from '../data-file.ts';
import { partInFile } from './file-part.ts';
import { indexOf } from './note-block.ts';
import type { BlockIndex, HeaderRow } from './note-block.ts';
import { damagedNotes } from './damaged-notes.ts';
import { parseRecord } from './note-store.ts';
import type { NotePart, NotesRecord, NoteStore, OpenPart, PartWriter } from './note-store.ts';

const RECORD = 'notes.json';
const LINES = 'notes.jsonl';
const INDEX = 'index.bin';
const PREFIX_BYTES = 12;

async function readRecord(folder: string): Promise<NotesRecord | undefined> {
  const path = join(folder, RECORD);
  let content: unknown;
  try {
    content = JSON.parse(await readFile(path, 'utf8'));
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes(files.systemCode(error) ?? '')) return undefined;
    throw damagedNotes(path, error);
  }
  return parseRecord(content, path);
}

function writeRecord(folder: string, record: NotesRecord): Promise<void> {
  return files.writeAtomically(join(folder, RECORD), `${JSON.stringify(record, null, 2)}\n`);
}

function encodeBlock({ headers, signatures }: BlockIndex): Buffer {
  const text = Buffer.from(JSON.stringify(headers));
  const prefix = Buffer.alloc(PREFIX_BYTES);
  prefix.writeUInt32LE(text.length);
  prefix.writeUInt32LE(signatures.length, 4);
  prefix.writeUInt32LE(crc32(signatures, crc32(text)), 8);
  return Buffer.concat([prefix, text, signatures]);
}

async function readBlocks(path: string): Promise<BlockIndex[]> {
  const file = DataFile.open(path);
  const blocks: BlockIndex[] = [];
  for (let at = 0; at < file.size;) {
    const prefix = file.read(at, PREFIX_BYTES);
    const textBytes = prefix.readUInt32LE();
    const bytes = file.read(
      at + PREFIX_BYTES,
      Math.min(textBytes + prefix.readUInt32LE(4), file.size),
    );
    if (crc32(bytes) !== prefix.readUInt32LE(8)) throw new Error('Wrong checksum');
    const headers = JSON.parse(bytes.toString('utf8', 0, textBytes)) as HeaderRow[];
    if (blocks.push({ headers, signatures: bytes.subarray(textBytes) }) % 16 === 0)
      await yieldTurn();
    at += PREFIX_BYTES + bytes.length;
  }
  file.close();
  return blocks;
}

export class FileNotes implements NoteStore {
  private readonly root: string;
  private readonly lock: string;

  constructor(workspace: string) {
    this.root = join(workspace, 'notes');
    this.lock = join(workspace, '.locks', 'notes');
  }

  async records(): Promise<{ records: NotesRecord[]; damaged: string[] }> {
    const records: NotesRecord[] = [];
    const damaged: string[] = [];
    for (const folder of await this.folders()) {
      try {
        const record = await readRecord(folder);
        if (record) records.push(record);
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        damaged.push(error.message);
      }
    }
    return { records, damaged };
  }

  find(job: string): Promise<NotesRecord | undefined> {
    return readRecord(jobFolder(this.root, job));
  }

  async openPart(job: string, { id }: NotePart): Promise<OpenPart> {
    const folder = join(jobFolder(this.root, job), id);
    try {
      return partInFile(DataFile.open(join(folder, LINES)), await readBlocks(join(folder, INDEX)));
    } catch (error) {
      throw damagedNotes(folder, error);
    }
  }

  async createPart(job: string): Promise<PartWriter> {
    const id = randomUUID();
    const folder = jobFolder(this.root, job);
    const release = await this.change(() => claim(join(folder, id)));
    let opened: Promise<[DataFile, DataFile]> | undefined;
    const create = (name: string): Promise<DataFile> => DataFile.create(join(folder, id, name));
    const open = (): Promise<[DataFile, DataFile]> =>
      (opened ??= Promise.all([create(LINES), create(INDEX)]));
    return {
      id,
      add: async (block) => {
        const [lines, index] = await open();
        for (const { line } of block) lines.append(line);
        index.append(encodeBlock(indexOf(block)));
      },
      commit: async (record, expected) => {
        for (const file of await open()) await file.sync();
        await files.syncFolder(join(folder, id));
        return this.change(async () => {
          if (expected && !isDeepStrictEqual((await readRecord(folder))?.parts ?? [], expected))
            return false;
          await writeRecord(folder, record);
          for (const file of await open()) file.close();
          await release();
          return true;
        });
      },
      abort: async () => {
        for (const file of (await opened?.catch(() => undefined)) ?? []) file.close();
        // On a full disk there may be no room even for the lock.
        const record = await readRecord(folder).catch(() => undefined);
        if (!record?.parts.some((part) => part.id === id)) await files.remove(join(folder, id));
        await release();
        await this.tidy();
      },
    };
  }

  rename(job: string, name: string): Promise<void> {
    return this.change(async () => {
      const record = await this.find(job);
      if (record) await writeRecord(jobFolder(this.root, job), { ...record, name });
    });
  }

  delete(job: string): Promise<void> {
    return this.change(() => files.remove(join(jobFolder(this.root, job), RECORD)));
  }

  /** Clears away what killed imports left. */
  async tidy(): Promise<void> {
    if (await files.exists(this.root))
      await files.unlessWriteFails(this.change(async () => undefined));
  }

  /** Only those that are named as ours are: the user may keep notes in a folder of this name too. */
  private async folders(): Promise<string[]> {
    const names = (await files.namesIn(this.root)).filter((name) => /^[0-9a-f]{24}$/.test(name));
    return names.map((name) => join(this.root, name));
  }

  private change<T>(work: () => Promise<T>): Promise<T> {
    return withLock(this.lock, async () => {
      const outcome = await work();
      await files.unlessWriteFails(this.removeLeftovers());
      return outcome;
    });
  }

  private async removeLeftovers(): Promise<void> {
    for (const folder of await this.folders()) {
      const record = await readRecord(folder).catch(() => 'damaged' as const);
      if (record === 'damaged') continue;
      await removeUnclaimed(folder, [RECORD, ...(record?.parts.map(({ id }) => id) ?? [])]);
      await files.removeUnfinished(folder, { recursive: false });
      if (!record) await rmdir(folder).catch(() => undefined);
    }
  }
}
