import { discardDraft, type Draft, listDrafts, restoreFromTrash } from '@nlpql/api';
import { openDraft } from './open.ts';
import type { WorkingCopy } from './working-copy.ts';

/** Moves a draft that is not on screen to the trash. Resolves to the id that undoes it. */
export async function trashDraft(
  { host }: WorkingCopy,
  { id, revision }: Draft,
): Promise<string | undefined> {
  return (await host.call(discardDraft, { params: { id }, query: { revision } })).trashId;
}

/** Takes a draft out of the trash and shows it. */
export async function reopenDraft(workingCopy: WorkingCopy, trashId: string): Promise<void> {
  const { call, browser } = workingCopy.host;
  const { id, phenotype } = await call(restoreFromTrash, { params: { trashId } });
  const query = { phenotype: phenotype ?? undefined, browser };
  const draft = (await call(listDrafts, { query })).drafts.find((each) => each.id === id);
  if (draft) await openDraft(workingCopy, draft);
}
