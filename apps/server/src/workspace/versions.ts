import { join } from 'node:path';
import type { OutputOf, Version, listVersions as listEndpoint } from '@nlpql/api';
import { Failure } from '../errors.ts';
import { namesIn, unlessWriteFails, writeAtomically } from './files.ts';
import { requireSaved, type Saved } from './layout.ts';
import { EXTENSION } from './names.ts';
import { readEach, readSource, type StoredSource } from './stored-files.ts';
import type { Workspace } from './workspace.ts';

/** The time is in the name, since copying a folder changes the times of its files. */
const FILE_NAME = /^(\d+)_(\d{4}-\d\d-\d\dT\d\d-\d\d-\d\d\.\d{3}Z)\.nlpql$/;

interface Entry {
  readonly file: string;
  readonly version: number;
  readonly savedAt: string;
}

export function listVersions(
  workspace: Workspace,
  name: string,
): Promise<OutputOf<typeof listEndpoint>> {
  const { dir } = workspace;
  return workspace.read(async () => {
    const saved = await requireSaved(dir, name);
    const current = await readEach([saved.file], (file) => readSource(dir, file));
    for (const text of current.values) await unlessWriteFails(keepVersion(dir, saved, text));
    const { values, damaged } = await readEach(await entriesOf(dir, saved), async (entry) => {
      const { version, savedAt, revision } = await readEntry(dir, entry);
      return { version, savedAt, revision };
    });
    return { versions: values, damaged: [...current.damaged, ...damaged] };
  });
}

export function getVersion(workspace: Workspace, name: string, version: number): Promise<Version> {
  const { dir } = workspace;
  return workspace.read(async () => {
    const entries = await entriesOf(dir, await requireSaved(dir, name));
    const entry = entries.find((each) => each.version === version);
    if (!entry) throw new Failure('not-found', `"${name}" has no version ${version}.`);
    return readEntry(dir, entry);
  });
}

/**
 * Makes `text` the newest version unless it already is. Called before a save as well as after,
 * which catches an edit made by hand and a save that was killed between its two writes.
 */
export async function keepVersion(dir: string, saved: Saved, text: StoredSource): Promise<void> {
  const newest = (await entriesOf(dir, saved)).slice(0, 1);
  const { values } = await readEach(newest, (entry) => readEntry(dir, entry));
  if (values[0]?.revision === text.revision) return;
  const number = String((newest[0]?.version ?? 0) + 1).padStart(4, '0');
  const fileName = `${number}_${text.savedAt.replaceAll(':', '-')}${EXTENSION}`;
  await writeAtomically(join(dir, saved.records, 'versions', fileName), text.source);
}

/** Newest first. */
async function entriesOf(dir: string, saved: Saved): Promise<Entry[]> {
  const folder = `${saved.records}/versions`;
  const entries = (await namesIn(join(dir, folder))).flatMap((fileName) => {
    const [, number, time] = FILE_NAME.exec(fileName) ?? [];
    if (time === undefined) return [];
    const savedAt = time.replace(/T(\d\d)-(\d\d)-/, 'T$1:$2:');
    return [{ file: `${folder}/${fileName}`, version: Number(number), savedAt }];
  });
  return entries.sort((left, right) => right.version - left.version);
}

async function readEntry(dir: string, { file, version, savedAt }: Entry): Promise<Version> {
  return { ...(await readSource(dir, file)), version, savedAt };
}
