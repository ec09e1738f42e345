import { join } from 'node:path';
import { Failure } from '../errors.ts';
import { exists, namesIn } from './files.ts';
import { EXTENSION, nameOf } from './names.ts';

// Paths here are relative to the workspace, with `/` on every system.

export const PHENOTYPES = 'phenotypes';
export const RECORDS = 'records';
export const UNTITLED = 'untitled';
export const TRASH = 'trash';
export const AUDIT_LOG = 'audit.jsonl';

/** What drafts and reviews belong to: a saved phenotype or the untitled one. */
export interface Owner {
  readonly name: string | null;
  /** The folder of its versions, drafts and reviews. */
  readonly records: string;
}

export interface Saved extends Owner {
  readonly name: string;
  readonly file: string;
}

export const untitled: Owner = { name: null, records: UNTITLED };

export function savedAs(name: string, fileName: string): Saved {
  const stem = fileName.slice(0, -EXTENSION.length);
  return { name, file: `${PHENOTYPES}/${fileName}`, records: `${RECORDS}/${stem}` };
}

/** The folder is the only index, so files that are put there by hand count. */
export async function allSaved(dir: string): Promise<Saved[]> {
  return (await namesIn(join(dir, PHENOTYPES))).flatMap((fileName) => {
    const name = nameOf(fileName);
    return name === undefined ? [] : [savedAs(name, fileName)];
  });
}

export async function findSaved(dir: string, name: string): Promise<Saved | undefined> {
  return (await allSaved(dir)).find((saved) => saved.name === name.normalize('NFC'));
}

export async function requireSaved(dir: string, name: string): Promise<Saved> {
  const saved = await findSaved(dir, name);
  if (saved) return saved;
  throw new Failure(
    'not-found',
    `There is no phenotype named "${name}". It may have been renamed or deleted.`,
  );
}

export async function requireOwner(dir: string, name: string | null): Promise<Owner> {
  return name === null ? untitled : requireSaved(dir, name);
}

export type RecordKind = 'drafts' | 'reviews';

export function recordFile(owner: Owner, kind: RecordKind, id: string): string {
  return `${owner.records}/${kind}/${id}.json`;
}

export async function recordIds(dir: string, owner: Owner, kind: RecordKind): Promise<string[]> {
  const names = await namesIn(join(dir, owner.records, kind));
  return names.flatMap((name) => /^([0-9a-f]{24})\.json$/.exec(name)?.[1] ?? []);
}

/** Whose a draft or review is now: its id stays the same through renames. */
export async function ownerOf(
  dir: string,
  kind: RecordKind,
  id: string,
): Promise<Owner | undefined> {
  const owners = [untitled, ...(await allSaved(dir))];
  const held = await Promise.all(
    owners.map((each) => exists(join(dir, recordFile(each, kind, id)))),
  );
  return owners[held.indexOf(true)];
}
