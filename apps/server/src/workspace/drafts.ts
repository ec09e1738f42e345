import { join } from 'node:path';
import {
  browserSchema,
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
import { trashRecord } from './trash-folder.ts';
import type { Workspace } from './workspace.ts';

export const storedDraftSchema = draftSchema
  .pick({ source: true, baseRevision: true, updatedAt: true, author: true })
  .extend({ sequence: z.int().optional(), browser: browserSchema });
type StoredDraft = z.infer<typeof storedDraftSchema>;

/** Whose a draft is. Only they can make it go without passing through the trash. */
type Writer = Pick<StoredDraft, 'author' | 'browser'>;

const isBy = (draft: Writer, { author, browser }: Writer): boolean =>
  draft.author === author && draft.browser === browser;

export function listDrafts(
  workspace: Workspace,
  phenotype: string | null,
  writer: Writer,
): Promise<{ drafts: Draft[]; damaged: DamagedFile[] }> {
  const { dir } = workspace;
  return workspace.read(async () => draftsOf(dir, await requireOwner(dir, phenotype), writer));
}

/** Text whose phenotype has been renamed follows it; with nowhere to go, it becomes untitled. */
export function putDraft(
  workspace: Workspace,
  id: string,
  change: DraftChange,
  author: string | undefined,
): Promise<Draft> {
  const { dir } = workspace;
  const { phenotype, source, baseRevision, sequence, continues, browser } = change;
  const writer = { author, browser };
  return workspace.change(async () => {
    const named = phenotype === null ? untitled : await findSaved(dir, phenotype);
    const owner = named ?? (await ownerOf(dir, 'drafts', id)) ?? untitled;
    const earlier = await readIfSound(dir, owner, id);
    if (earlier?.sequence !== undefined && earlier.sequence > (sequence ?? Infinity)) {
      return asDraft(owner, id, earlier, writer);
    }
    const stored = {
      source,
      baseRevision,
      updatedAt: new Date().toISOString(),
      sequence,
      ...writer,
    };
    await writeJson(dir, recordFile(owner, 'drafts', id), stored);
    if (continues && continues.id !== id) await dropIfUnchanged(dir, owner, continues, writer);
    return asDraft(owner, id, stored, writer);
  });
}

/** Returns the id that undoes it, if the draft went to the trash. */
export function discardDraft(
  workspace: Workspace,
  id: string,
  { revision, skipTrash, ...writer }: Writer & { revision?: string; skipTrash?: boolean },
): Promise<string | undefined> {
  const { dir } = workspace;
  return workspace.change(async () => {
    const owner = await ownerOf(dir, 'drafts', id);
    if (!owner) return undefined;
    const stored = await readIfSound(dir, owner, id);
    if (stored && revision !== undefined && revisionOf(stored.source) !== revision) {
      throw new Failure('conflict', 'That draft has changed in another tab, so it was kept.');
    }
    if (!(skipTrash && stored && isBy(stored, writer)))
      return trashRecord(dir, owner, 'drafts', id, writer.author);
    await drop(dir, owner, id);
    return undefined;
  });
}

/** After a save: drops the saving editor's draft, and any other with just the text that was saved. */
export async function dropSavedDrafts(
  dir: string,
  owner: Owner,
  savedRevision: string,
  editor: EditorDraft | undefined,
  author: string | undefined,
): Promise<void> {
  const writer = { author, browser: editor?.browser };
  for (const { id, revision } of (await draftsOf(dir, owner, writer)).drafts) {
    if (id === editor?.id || revision === savedRevision) await drop(dir, owner, id);
  }
  if (editor?.continues) await dropIfUnchanged(dir, owner, editor.continues, writer);
}

async function draftsOf(
  dir: string,
  owner: Owner,
  writer: Writer,
): Promise<{ drafts: Draft[]; damaged: DamagedFile[] }> {
  const { values, damaged } = await readEach(await recordIds(dir, owner, 'drafts'), async (id) =>
    asDraft(owner, id, await readStored(dir, owner, id), writer),
  );
  return { drafts: values.sort((a, b) => b.updatedAt.localeCompare(a.updatedAt)), damaged };
}

/** Building on another's draft leaves it as it is. */
async function dropIfUnchanged(
  dir: string,
  owner: Owner,
  { id, revision }: Pick<Draft, 'id' | 'revision'>,
  writer: Writer,
): Promise<void> {
  const stored = await readIfSound(dir, owner, id);
  if (stored && isBy(stored, writer) && revisionOf(stored.source) === revision)
    await drop(dir, owner, id);
}

function drop(dir: string, owner: Owner, id: string): Promise<void> {
  return remove(join(dir, recordFile(owner, 'drafts', id)));
}

function readStored(dir: string, owner: Owner, id: string): Promise<StoredDraft> {
  return readJson(dir, recordFile(owner, 'drafts', id), storedDraftSchema);
}

async function readIfSound(
  dir: string,
  owner: Owner,
  id: string,
): Promise<StoredDraft | undefined> {
  return (await readEach([id], () => readStored(dir, owner, id))).values[0];
}

function asDraft(owner: Owner, id: string, stored: StoredDraft, writer: Writer): Draft {
  const { source, baseRevision, updatedAt, author } = stored;
  return {
    id,
    phenotype: owner.name,
    source,
    revision: revisionOf(source),
    baseRevision,
    updatedAt,
    author,
    own: isBy(stored, writer),
  };
}
