import { basename, join } from 'node:path';
import {
  type DamagedFile,
  type EditorDraft,
  newRecordId,
  type Phenotype,
  type PhenotypeSummary,
} from '@nlpql/api';
import { Failure } from '../errors.ts';
import { dropSavedDrafts } from './drafts.ts';
import { exists, move, namesIn, remove, unlessWriteFails, writeAtomically } from './files.ts';
import {
  allSaved,
  findSaved,
  ownerOf,
  recordFile,
  recordIds,
  requireSaved,
  type Saved,
  savedAs,
  TRASH,
  untitled,
} from './layout.ts';
import { moveTogether } from './moves.ts';
import { collide, fileNameOf, freeName, nameOf } from './names.ts';
import { copyReviews } from './review-files.ts';
import { Damaged, readEach, readStoredSource, revisionOf } from './stored-files.ts';
import { renameInTrash, writeLabel } from './trash-folder.ts';
import { keepVersion } from './versions.ts';
import { ownDamage, type Workspace } from './workspace.ts';

const byName = new Intl.Collator('en', { numeric: true });

export function listPhenotypes(
  workspace: Workspace,
): Promise<{ phenotypes: PhenotypeSummary[]; damaged: DamagedFile[] }> {
  const { dir } = workspace;
  return workspace.read(async () => {
    const seen = new Set<string>();
    const { values, damaged } = await readEach(await allSaved(dir), async (saved) => {
      if (seen.has(saved.name)) throw new Damaged(saved.file, 'Another file has the same name.');
      seen.add(saved.name);
      const { name, revision, savedAt } = await load(dir, saved);
      return { name, revision, savedAt };
    });
    damaged.push(...(await ownDamage(dir)));
    return { phenotypes: values.sort((a, b) => byName.compare(a.name, b.name)), damaged };
  });
}

export function getPhenotype(workspace: Workspace, name: string): Promise<Phenotype> {
  const { dir } = workspace;
  return workspace.read(async () => load(dir, await requireSaved(dir, name)));
}

export function createPhenotype(
  workspace: Workspace,
  request: {
    name: string;
    source: string;
    draft?: EditorDraft;
    fromUntitled?: boolean;
    reviewsFrom?: string;
  },
  author: string | undefined,
): Promise<Phenotype> {
  const { dir } = workspace;
  const { name, source, draft, fromUntitled, reviewsFrom } = request;
  return workspace.change(async () => {
    const saved = await placeFor(dir, name);
    const phenotype = await write(dir, saved, source, author);
    const original = reviewsFrom === undefined ? undefined : await findSaved(dir, reviewsFrom);
    if (original) await unlessWriteFails(copyReviews(dir, original, saved));
    const reviews = fromUntitled ? await recordIds(dir, untitled, 'reviews') : [];
    const moves = reviews.map((id) => ({
      from: recordFile(untitled, 'reviews', id),
      to: recordFile(saved, 'reviews', id),
    }));
    if (moves.length > 0) await unlessWriteFails(moveTogether(dir, moves));
    // The text may have begun anywhere: saving under a new name is one way out of a conflict.
    for (const id of draft ? [draft.id, draft.continues?.id ?? draft.id] : []) {
      const owner = await ownerOf(dir, 'drafts', id);
      if (owner)
        await unlessWriteFails(dropSavedDrafts(dir, owner, phenotype.revision, draft, author));
    }
    return phenotype;
  });
}

export function savePhenotype(
  workspace: Workspace,
  name: string,
  request: { source: string; baseRevision: string; draft?: EditorDraft },
  author: string | undefined,
): Promise<Phenotype> {
  const { dir } = workspace;
  const { source, baseRevision, draft } = request;
  return workspace.change(async () => {
    const saved = await requireSaved(dir, name);
    let phenotype = await load(dir, saved);
    // Text that is already there is no conflict: a save whose answer was lost can be sent again.
    if (revisionOf(source) !== phenotype.revision) {
      if (baseRevision !== phenotype.revision) {
        throw new Failure(
          'conflict',
          `"${name}" has been changed elsewhere since you opened it, so nothing was overwritten.`,
        );
      }
      await keepVersion(dir, saved, phenotype);
      phenotype = await write(dir, saved, source, author);
    }
    await unlessWriteFails(dropSavedDrafts(dir, saved, phenotype.revision, draft, author));
    return phenotype;
  });
}

export function duplicatePhenotype(
  workspace: Workspace,
  name: string,
  copyName: string | undefined,
  author: string | undefined,
): Promise<Phenotype> {
  const { dir } = workspace;
  return workspace.change(async () => {
    const original = await requireSaved(dir, name);
    const { source } = await load(dir, original);
    const copy = await placeFor(dir, copyName ?? freeName(name, 'copy', await takenNames(dir)));
    const phenotype = await write(dir, copy, source, author);
    await unlessWriteFails(copyReviews(dir, original, copy));
    return phenotype;
  });
}

export function renamePhenotype(
  workspace: Workspace,
  from: string,
  to: string,
): Promise<Phenotype> {
  const { dir } = workspace;
  return workspace.change(async () => {
    const saved = await requireSaved(dir, from);
    const phenotype = await load(dir, saved);
    if (saved.name === to) return phenotype;
    await relocate(dir, saved, await placeFor(dir, to, saved));
    await unlessWriteFails(renameInTrash(dir, saved.name, to));
    return { ...phenotype, name: to };
  });
}

/** Returns the id that undoes it. */
export function deletePhenotype(
  workspace: Workspace,
  name: string,
  deletedBy: string | undefined,
): Promise<string> {
  const { dir } = workspace;
  return workspace.change(async () => {
    const saved = await requireSaved(dir, name);
    const trashId = newRecordId();
    await relocate(dir, saved, inTrash(trashId, basename(saved.file)));
    await unlessWriteFails(
      writeLabel(dir, trashId, { kind: 'phenotype', phenotype: saved.name, deletedBy }),
    );
    return trashId;
  });
}

/** Hold the workspace's lock. */
export async function restorePhenotype(dir: string, trashId: string): Promise<Phenotype> {
  const folder = join(dir, TRASH, trashId);
  const fileName = (await namesIn(folder)).find((each) => nameOf(each) !== undefined) ?? '';
  const name = nameOf(fileName);
  if (name === undefined)
    throw new Failure('not-found', 'That is not in the trash. It may have been restored.');
  const taken = await takenNames(dir);
  const free = !taken.some((other) => collide(other, name));
  const saved = await placeFor(dir, free ? name : freeName(name, 'restored', taken));
  await relocate(dir, inTrash(trashId, fileName), saved);
  await unlessWriteFails(remove(folder));
  return load(dir, saved);
}

async function load(dir: string, saved: Saved): Promise<Phenotype> {
  return { name: saved.name, ...(await readStoredSource(dir, saved.file)) };
}

async function write(
  dir: string,
  saved: Saved,
  source: string,
  author: string | undefined,
): Promise<Phenotype> {
  await writeAtomically(join(dir, saved.file), source);
  const phenotype = await load(dir, saved);
  await unlessWriteFails(keepVersion(dir, saved, phenotype, author));
  return phenotype;
}

async function takenNames(dir: string): Promise<string[]> {
  return (await allSaved(dir)).map(({ name }) => name);
}

/** Where a phenotype of a new name goes, once it is sure to be free. */
async function placeFor(dir: string, name: string, renamed?: Saved): Promise<Saved> {
  const place = savedAs(name, fileNameOf(name));
  const others = (await allSaved(dir)).filter(({ file }) => file !== renamed?.file);
  const rival = others.find((other) => collide(other.name, name));
  if (rival) throw new Failure('conflict', `There is already a phenotype named "${rival.name}".`);
  // Records left by a file that was removed by hand must not pass for the newcomer's.
  if (!(renamed && collide(renamed.name, name)) && (await exists(join(dir, place.records)))) {
    await move(join(dir, place.records), join(dir, TRASH, newRecordId(), place.records));
  }
  return place;
}

type Place = Pick<Saved, 'file' | 'records'>;

function inTrash(trashId: string, fileName: string): Place {
  return { file: `${TRASH}/${trashId}/${fileName}`, records: `${TRASH}/${trashId}/records` };
}

function relocate(dir: string, from: Place, to: Place): Promise<void> {
  return moveTogether(dir, [
    { from: from.file, to: to.file },
    { from: from.records, to: to.records },
  ]);
}
