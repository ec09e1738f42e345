import { join } from 'node:path';
import type { OutputOf, Version, listVersions as listEndpoint } from '@nlpql/api';
import { z } from 'zod';
import { Failure } from '../errors.ts';
import { namesIn, unlessWriteFails, writeAtomically } from './files.ts';
import { requireSaved, type Saved } from './layout.ts';
import { EXTENSION } from './names.ts';
import {
  readEach,
  readJson,
  readStoredSource,
  type StoredSource,
  writeJson,
} from './stored-files.ts';
import type { Workspace } from './workspace.ts';

/** The time is in the name, since copying a folder changes the times of its files. */
const FILE_NAME = /^(\d+)_(\d{4}-\d\d-\d\dT\d\d-\d\d-\d\d\.\d{3}Z)\.nlpql$/;

const signatureSchema = z.object({ author: z.string() });
/** A file of its own, so that a version stays plain NLPQL. Most versions have none. */
const signatureOf = (file: string): string => `${file.slice(0, -EXTENSION.length)}.json`;

interface VersionFile {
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
    const current = await readEach([saved.file], (file) => readStoredSource(dir, file));
    for (const text of current.values) await unlessWriteFails(keepVersion(dir, saved, text));
    const { values, damaged } = await readEach(await versionFiles(dir, saved), async (entry) => {
      const { source: _, ...summary } = await readVersion(dir, entry);
      return summary;
    });
    return { versions: values, damaged: [...current.damaged, ...damaged] };
  });
}

export function getVersion(workspace: Workspace, name: string, version: number): Promise<Version> {
  const { dir } = workspace;
  return workspace.read(async () => {
    const entries = await versionFiles(dir, await requireSaved(dir, name));
    const entry = entries.find((each) => each.version === version);
    if (!entry) throw new Failure('not-found', `"${name}" has no version ${version}.`);
    return readVersion(dir, entry);
  });
}

/**
 * Makes `text` the newest version unless it already is. Called before a save as well as after,
 * which catches an edit made by hand and a save that was killed between its two writes.
 */
export async function keepVersion(
  dir: string,
  saved: Saved,
  text: StoredSource,
  author?: string,
): Promise<void> {
  const newest = (await versionFiles(dir, saved)).slice(0, 1);
  const { values } = await readEach(newest, (entry) => readVersion(dir, entry));
  if (values[0]?.revision === text.revision) return;
  const number = String((newest[0]?.version ?? 0) + 1).padStart(4, '0');
  const fileName = `${number}_${text.savedAt.replaceAll(':', '-')}${EXTENSION}`;
  const file = `${saved.records}/versions/${fileName}`;
  if (author !== undefined) await writeJson(dir, signatureOf(file), { author });
  await writeAtomically(join(dir, file), text.source);
}

/** Newest first. */
async function versionFiles(dir: string, saved: Saved): Promise<VersionFile[]> {
  const folder = `${saved.records}/versions`;
  const entries = (await namesIn(join(dir, folder))).flatMap((fileName) => {
    const [, number, time] = FILE_NAME.exec(fileName) ?? [];
    if (time === undefined) return [];
    const savedAt = time.replace(/T(\d\d)-(\d\d)-/, 'T$1:$2:');
    return [{ file: `${folder}/${fileName}`, version: Number(number), savedAt }];
  });
  return entries.sort((left, right) => right.version - left.version);
}

async function readVersion(dir: string, { file, version, savedAt }: VersionFile): Promise<Version> {
  const signature = await readEach([signatureOf(file)], (path) =>
    readJson(dir, path, signatureSchema),
  );
  return { ...(await readStoredSource(dir, file)), version, savedAt, ...signature.values[0] };
}
