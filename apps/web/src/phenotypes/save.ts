import * as api from '@nlpql/api';
import type { Desk } from './desk.ts';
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

async function saveOver(desk: Desk, over: api.Phenotype, base: string): Promise<SaveOutcome> {
  const { host, draft } = desk;
  const params = { name: over.name };
  try {
    const body = { source: toStoredText(host.source(), over.source), baseRevision: base, draft };
    desk.rebase(await host.call(api.savePhenotype, { params, body }));
    return { kind: 'saved' };
  } catch (error) {
    if (!isRefusal(error, 'conflict')) throw error;
    return { kind: 'conflict', theirs: await host.call(api.getPhenotype, { params }) };
  }
}

async function saveOpen(desk: Desk): Promise<SaveOutcome> {
  const { saved, baseRevision } = desk.state.getState();
  return saved ? saveOver(desk, saved, baseRevision ?? '') : { kind: 'needs-name' };
}

export function save(desk: Desk): Promise<SaveOutcome> {
  return desk.inTurn(async () => {
    try {
      return await saveOpen(desk);
    } catch (error) {
      if (!isRefusal(error, 'not-found')) throw error;
      // Writing the draft finds out where the phenotype went.
      await desk.keep(true);
      return desk.name === null ? { kind: 'needs-name' } : saveOpen(desk);
    }
  });
}

/** Saves the text on screen as a new phenotype. The one it came from stays as it was saved. */
export function saveAs(desk: Desk, name: string): Promise<void> {
  const { host } = desk;
  return desk.inTurn(async () => {
    const fromUntitled = desk.name === null;
    const body = { name, source: host.source(), draft: desk.draft, fromUntitled };
    desk.rebase(await host.call(api.createPhenotype, { body }));
    host.setAddress(desk.name, fromUntitled ? 'replace' : 'push');
  });
}

/** Settles a conflict with the text on screen. The other text stays as a version. */
export function keepMine(desk: Desk, theirs: api.Phenotype): Promise<SaveOutcome> {
  return desk.inTurn(() => saveOver(desk, theirs, theirs.revision));
}

/** Settles a conflict with the other text. The text on screen stays as a draft. */
export function takeTheirs(desk: Desk, theirs: api.Phenotype): Promise<void> {
  return desk.inTurn(async () => {
    await desk.keepAll();
    desk.rebase(theirs);
    desk.host.edit(toEditorText(theirs.source));
  });
}

/** Saves an earlier version as the newest. Unsaved changes stay as a draft. */
export function restoreVersion(desk: Desk, name: string, version: api.Version): Promise<void> {
  const { host } = desk;
  const params = { name };
  return desk.inTurn(async () => {
    await desk.keepAll();
    const { revision } = await host.call(api.getPhenotype, { params });
    const body = { source: version.source, baseRevision: revision };
    const restored = await host.call(api.savePhenotype, { params, body });
    await desk.keepAll();
    desk.rebase(restored);
    host.edit(toEditorText(restored.source));
  });
}

export function rename(desk: Desk, from: string, to: string): Promise<void> {
  return desk.inTurn(async () => {
    const input = { params: { name: from }, body: { name: to } };
    const { name } = await desk.host.call(api.renamePhenotype, input);
    if (desk.name === from) desk.renamed(name);
  });
}

/** Moves the open phenotype to the trash, unsaved changes too. Resolves to the id that undoes it. */
export function moveToTrash(desk: Desk, name: string): Promise<string> {
  const { host } = desk;
  return desk.inTurn(async () => {
    const next = await fetchOpening(host, null);
    await desk.keepAll();
    const text = host.source();
    const { trashId } = await host.call(api.deletePhenotype, { params: { name } });
    // What was typed while it was being deleted is not in the trash.
    if (host.source() !== text) await switchTo(desk, next, 'replace');
    else desk.show(next);
    host.setAddress(null, 'replace');
    return trashId;
  });
}
