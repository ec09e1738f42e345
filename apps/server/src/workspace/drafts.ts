import { join } from 'node:path';
import {
  type DamagedFile,
  type Draft,
  type DraftChange,
  draftSchema,
  type EditorDraft,
} from '@nlpql/api';
import { z } from 'zod';
import { Failure } from '../errors.ts';
import { remove } from './files.ts';
import {
  findSaved,
  type Owner,
  ownerOf,
  recordFile,
  recordIds,
  requireOwner,
  untitled,
} from './layout.ts';
import { readEach, readJson, revisionOf, writeJson } from './stored-files.ts';
import type { Workspace } from './workspace.ts';

const storedSchema = draftSchema
  .pick({ source: true, baseRevision: true, updatedAt: true })
  .extend({ sequence: z.int().optional() });
type StoredDraft = z.infer<typeof storedSchema>;

export function listDrafts(
  workspace: Workspace,
  phenotype: string | null,
): Promise<{ drafts: Draft[]; damaged: DamagedFile[] }> {
  const { dir } = workspace;
  return workspace.read(async () => draftsOf(dir, await requireOwner(dir, phenotype)));
}

/** Text whose phenotype has been renamed follows it; with nowhere to go, it becomes untitled. */
export function putDraft(workspace: Workspace, id: string, change: DraftChange): Promise<Draft> {
  const { dir } = workspace;
  const { phenotype, source, baseRevision, sequence, continues } = change;
  return workspace.change(async () => {
    const named = phenotype === null ? untitled : await findSaved(dir, phenotype);
    const owner = named ?? (await ownerOf(dir, 'drafts', id)) ?? untitled;
    const earlier = await readIfSound(dir, owner, id);
    if (earlier?.sequence !== undefined && earlier.sequence > (sequence ?? Infinity)) {
      return present(owner, id, earlier);
    }
    const stored = { source, baseRevision, updatedAt: new Date().toISOString(), sequence };
    await writeJson(dir, recordFile(owner, 'drafts', id), stored);
    if (continues && continues.id !== id) await dropIfUnchanged(dir, owner, continues);
    return present(owner, id, stored);
  });
}

export function discardDraft(workspace: Workspace, id: string, revision?: string): Promise<void> {
  const { dir } = workspace;
  return workspace.change(async () => {
    const owner = await ownerOf(dir, 'drafts', id);
    if (!owner) return;
    const stored = await readIfSound(dir, owner, id);
    if (stored && revision !== undefined && revisionOf(stored.source) !== revision) {
      throw new Failure('conflict', 'That draft has changed in another tab, so it was kept.');
    }
    await drop(dir, owner, id);
  });
}

/** After a save: drops the saving editor's draft, and any other with just the text that was saved. */
export async function dropSavedDrafts(
  dir: string,
  owner: Owner,
  savedRevision: string,
  editor: EditorDraft | undefined,
): Promise<void> {
  for (const { id, revision } of (await draftsOf(dir, owner)).drafts) {
    if (id === editor?.id || revision === savedRevision) await drop(dir, owner, id);
  }
  if (editor?.continues) await dropIfUnchanged(dir, owner, editor.continues);
}

async function draftsOf(
  dir: string,
  owner: Owner,
): Promise<{ drafts: Draft[]; damaged: DamagedFile[] }> {
  const { values, damaged } = await readEach(await recordIds(dir, owner, 'drafts'), async (id) =>
    present(owner, id, await readStored(dir, owner, id)),
  );
  return { drafts: values.sort((a, b) => b.updatedAt.localeCompare(a.updatedAt)), damaged };
}

async function dropIfUnchanged(
  dir: string,
  owner: Owner,
  { id, revision }: Pick<Draft, 'id' | 'revision'>,
): Promise<void> {
  const stored = await readIfSound(dir, owner, id);
  if (stored && revisionOf(stored.source) === revision) await drop(dir, owner, id);
}

function drop(dir: string, owner: Owner, id: string): Promise<void> {
  return remove(join(dir, recordFile(owner, 'drafts', id)));
}

function readStored(dir: string, owner: Owner, id: string): Promise<StoredDraft> {
  return readJson(dir, recordFile(owner, 'drafts', id), storedSchema);
}

async function readIfSound(
  dir: string,
  owner: Owner,
  id: string,
): Promise<StoredDraft | undefined> {
  return (await readEach([id], () => readStored(dir, owner, id))).values[0];
}

function present(owner: Owner, id: string, stored: StoredDraft): Draft {
  const { source, baseRevision, updatedAt } = stored;
  return {
    id,
    phenotype: owner.name,
    source,
    revision: revisionOf(source),
    baseRevision,
    updatedAt,
  };
}
