import * as api from '@nlpql/api';
import type { WorkingCopy } from './working-copy.ts';
import { toEditorText, toStoredText } from './line-endings.ts';
import { switchTo } from './open.ts';
import { fetchOpening } from './opening.ts';

export type SaveOutcome =
  | { readonly kind: 'saved' }
  | { readonly kind: 'needs-name' }
  /** Nothing was written: `theirs` was saved elsewhere in the meantime. */
  | { readonly kind: 'conflict'; readonly theirs: api.Phenotype };

function isRefusal(error: unknown, kind: api.ErrorKind): boolean {
  return error instanceof api.ApiError && error.kind === kind;
}

async function saveOver(
  workingCopy: WorkingCopy,
  over: api.Phenotype,
  base: string,
): Promise<SaveOutcome> {
  const { host, draft } = workingCopy;
  const params = { name: over.name };
  try {
    const body = { source: toStoredText(host.source(), over.source), baseRevision: base, draft };
    workingCopy.rebase(await host.call(api.savePhenotype, { params, body }));
    return { kind: 'saved' };
  } catch (error) {
    if (!isRefusal(error, 'conflict')) throw error;
    return { kind: 'conflict', theirs: await host.call(api.getPhenotype, { params }) };
  }
}

async function saveOpen(workingCopy: WorkingCopy): Promise<SaveOutcome> {
  const { saved, baseRevision } = workingCopy.state.getState();
  return saved ? saveOver(workingCopy, saved, baseRevision ?? '') : { kind: 'needs-name' };
}

export function save(workingCopy: WorkingCopy): Promise<SaveOutcome> {
  return workingCopy.inTurn(async () => {
    try {
      return await saveOpen(workingCopy);
    } catch (error) {
      if (!isRefusal(error, 'not-found')) throw error;
      // Writing the draft finds out where the phenotype went.
      await workingCopy.keep(true);
      return workingCopy.name === null ? { kind: 'needs-name' } : saveOpen(workingCopy);
    }
  });
}

/** Saves the text on screen as a new phenotype. The one it came from stays as it was saved. */
export function saveAs(workingCopy: WorkingCopy, name: string): Promise<void> {
  const { host } = workingCopy;
  return workingCopy.inTurn(async () => {
    const fromUntitled = workingCopy.name === null;
    const body = {
      name,
      source: host.source(),
      draft: workingCopy.draft,
      fromUntitled,
      reviewsFrom: workingCopy.name ?? undefined,
    };
    workingCopy.rebase(await host.call(api.createPhenotype, { body }));
    host.setAddress(workingCopy.name, fromUntitled ? 'replace' : 'push');
  });
}

/** Settles a conflict with the text on screen. The other text stays as a version. */
export function keepMine(workingCopy: WorkingCopy, theirs: api.Phenotype): Promise<SaveOutcome> {
  return workingCopy.inTurn(() => saveOver(workingCopy, theirs, theirs.revision));
}

/** Settles a conflict with the other text. The text on screen stays as a draft. */
export function takeTheirs(workingCopy: WorkingCopy, theirs: api.Phenotype): Promise<void> {
  return workingCopy.inTurn(async () => {
    await workingCopy.keepAll();
    workingCopy.rebase(theirs);
    workingCopy.host.edit(toEditorText(theirs.source));
  });
}

/** Saves an earlier version as the newest. Unsaved changes stay as a draft. */
export function restoreVersion(
  workingCopy: WorkingCopy,
  name: string,
  version: api.Version,
): Promise<void> {
  const { host } = workingCopy;
  const params = { name };
  return workingCopy.inTurn(async () => {
    await workingCopy.keepAll();
    const { revision } = await host.call(api.getPhenotype, { params });
    const body = { source: version.source, baseRevision: revision };
    const restored = await host.call(api.savePhenotype, { params, body });
    await workingCopy.keepAll();
    workingCopy.rebase(restored);
    host.edit(toEditorText(restored.source));
  });
}

export function rename(workingCopy: WorkingCopy, from: string, to: string): Promise<void> {
  return workingCopy.inTurn(async () => {
    const input = { params: { name: from }, body: { name: to } };
    const { name } = await workingCopy.host.call(api.renamePhenotype, input);
    if (workingCopy.name === from) workingCopy.renamed(name);
  });
}

/** Moves the open phenotype to the trash, unsaved changes too. Resolves to the id that undoes it. */
export function moveToTrash(workingCopy: WorkingCopy, name: string): Promise<string> {
  const { host } = workingCopy;
  return workingCopy.inTurn(async () => {
    const next = await fetchOpening(host, null);
    await workingCopy.keepAll();
    const text = host.source();
    const { trashId } = await host.call(api.deletePhenotype, { params: { name } });
    // What was typed while it was being deleted is not in the trash.
    if (host.source() !== text) await switchTo(workingCopy, next, 'replace');
    else workingCopy.show(next);
    host.setAddress(null, 'replace');
    return trashId;
  });
}
