import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { type DamagedFile, newRecordId, type Restored, type TrashItem } from '@nlpql/api';
import { Failure } from '../errors.ts';
import { storedDraftSchema } from './drafts.ts';
import { exists, move, namesIn, remove, unlessWriteFails } from './files.ts';
import { findSaved, type Owner, ownerOf, recordFile, RECORDS, TRASH, untitled } from './layout.ts';
import { EXTENSION, nameOf } from './names.ts';
import { restorePhenotype } from './phenotypes.ts';
import { findReview, joinReviews, storedReviewSchema, storeReview } from './review-files.ts';
import { readEach, readJson } from './stored-files.ts';
import { readLabel, trashedRecord, trashIds, type TrashLabel } from './trash-folder.ts';
import type { Workspace } from './workspace.ts';

const START_LENGTH = 200;

export function listTrash(
  workspace: Workspace,
): Promise<{ items: TrashItem[]; damaged: DamagedFile[] }> {
  return workspace.read(() => itemsOf(workspace.dir));
}

export function restoreFromTrash(workspace: Workspace, trashId: string): Promise<Restored> {
  const { dir } = workspace;
  return workspace.change(async () => {
    const file = trashedRecord(trashId);
    const label = (await exists(join(dir, file))) ? await readLabel(dir, trashId) : undefined;
    if (!label || label.kind === 'phenotype') {
      return { kind: 'phenotype', phenotype: (await restorePhenotype(dir, trashId)).name };
    }
    const owner = await ownerFor(dir, label);
    const kind = label.kind === 'draft' ? 'drafts' : 'reviews';
    const review = kind === 'reviews' && (await readJson(dir, file, storedReviewSchema));
    const rival = review && (await findReview(dir, owner, review));
    let id = label.id && !(await ownerOf(dir, kind, label.id)) ? label.id : newRecordId();
    if (review && rival) {
      ({ id } = await storeReview(dir, { ...rival, stored: joinReviews(rival.stored, review) }));
    } else await move(join(dir, file), join(dir, recordFile(owner, kind, id)));
    await unlessWriteFails(remove(join(dir, TRASH, trashId)));
    return { kind: label.kind, phenotype: owner.name, id };
  });
}

/** Returns how many of the items were there. */
export function emptyTrash(workspace: Workspace, chosen: readonly string[]): Promise<number> {
  const { dir } = workspace;
  return workspace.change(async () => {
    const wanted = new Set(chosen);
    const found = (await trashIds(dir)).filter((trashId) => wanted.has(trashId));
    for (const trashId of found) await remove(join(dir, TRASH, trashId));
    return found.length;
  });
}

/** With its phenotype gone for good, a draft or review goes to the untitled one. */
async function ownerFor(dir: string, { kind, phenotype }: TrashLabel): Promise<Owner> {
  if (phenotype === null) return untitled;
  const saved = await findSaved(dir, phenotype);
  if (saved) return saved;
  const { items } = await itemsOf(dir);
  if (!items.some((item) => item.kind === 'phenotype' && item.phenotype === phenotype)) {
    return untitled;
  }
  const message = `This ${kind} belongs to "${phenotype}", which is in the trash too. Restore that first.`;
  throw new Failure('conflict', message);
}

async function itemsOf(dir: string): Promise<{ items: TrashItem[]; damaged: DamagedFile[] }> {
  const { values, damaged } = await readEach(await trashIds(dir), (id) => describe(dir, id));
  const items = values.flatMap((item) => item ?? []);
  return { items: items.sort((a, b) => b.deletedAt.localeCompare(a.deletedAt)), damaged };
}

async function describe(dir: string, trashId: string): Promise<TrashItem | undefined> {
  const folder = join(dir, TRASH, trashId);
  const label = await readLabel(dir, trashId);
  const deletedAt = label?.deletedAt ?? (await stat(folder)).mtime.toISOString();
  const item = { trashId, deletedAt, deletedBy: label?.deletedBy };
  const [name] = (await namesIn(folder)).flatMap((fileName) => nameOf(fileName) ?? []);
  if (name !== undefined) return { ...item, kind: 'phenotype', phenotype: name };
  const file = trashedRecord(trashId);
  if (!label || !(await exists(join(dir, file)))) {
    const [stem] = await namesIn(join(folder, RECORDS));
    if (stem === undefined) return undefined;
    return { ...item, kind: 'records', phenotype: nameOf(stem + EXTENSION) ?? stem };
  }
  const { phenotype } = label;
  if (label.kind === 'draft') {
    const { source, author } = await readJson(dir, file, storedDraftSchema);
    const start = source.trim().slice(0, START_LENGTH);
    return { ...item, kind: 'draft', phenotype, draft: { start, author } };
  }
  const { job, define, verdicts } = await readJson(dir, file, storedReviewSchema);
  return { ...item, kind: 'review', phenotype, review: { job, define, verdicts: verdicts.length } };
}
