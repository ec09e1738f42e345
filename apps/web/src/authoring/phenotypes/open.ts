import { discardDraft, type Draft, listDrafts } from '@nlpql/api';
import type { WorkingCopy } from './working-copy.ts';
import { fetchOpening, fetchSaved, type Opening } from './opening.ts';

/** Typing goes on while the next document loads, so the text is kept last of all. */
export async function switchTo(
  workingCopy: WorkingCopy,
  opening: Opening,
  how: 'push' | 'replace',
): Promise<void> {
  await workingCopy.keepAll();
  workingCopy.host.setAddress(opening.saved?.name ?? null, how);
  workingCopy.show(opening);
}

/** Opens a phenotype, or the untitled one, with its unsaved changes. */
export function openPhenotype(
  workingCopy: WorkingCopy,
  name: string | null,
  how: 'push' | 'replace' = 'push',
): Promise<void> {
  return workingCopy.inTurn(async () => {
    if (workingCopy.state.getState().opened > 0 && name === workingCopy.name) return;
    await switchTo(workingCopy, await fetchOpening(workingCopy.host, name), how);
  });
}

/** An untouched starter gives way to the one that suits the job now open. */
export function refreshStarter(workingCopy: WorkingCopy): Promise<void> {
  return workingCopy.inTurn(async () => {
    const { saved, starter } = workingCopy.state.getState();
    const text = workingCopy.host.starter();
    if (saved || starter !== workingCopy.host.source() || text === starter || text === '') return;
    workingCopy.show({ saved, text, isStarter: true });
  });
}

export function openDraft(workingCopy: WorkingCopy, draft: Draft): Promise<void> {
  return workingCopy.inTurn(async () => {
    const saved = await fetchSaved(workingCopy.host, draft.phenotype);
    await switchTo(workingCopy, { saved, draft, text: draft.source }, 'push');
  });
}

/** Shows the saved text, or the starter. Every draft stays as it is. */
export function openWithoutDraft(workingCopy: WorkingCopy): Promise<void> {
  return workingCopy.inTurn(async () => {
    const saved = await fetchSaved(workingCopy.host, workingCopy.name);
    const text = saved?.source ?? workingCopy.host.starter();
    await switchTo(workingCopy, { saved, text, isStarter: !saved }, 'replace');
  });
}

/** Opens the text as untitled. Earlier untitled text stays as a draft, unless it is built in. */
export function openUntitled(workingCopy: WorkingCopy, text: string): Promise<void> {
  const { host } = workingCopy;
  const { browser } = host;
  return workingCopy.inTurn(async () => {
    await switchTo(workingCopy, { saved: null, text }, 'push');
    try {
      await workingCopy.keep(true);
      const { drafts } = await host.call(listDrafts, { query: { browser } });
      for (const { id, source, revision, own } of drafts) {
        if (!own || workingCopy.owns(id) || !host.isBuiltIn(source)) continue;
        await host.call(discardDraft, {
          params: { id },
          query: { revision, browser, skipTrash: true },
        });
      }
    } catch {
      // The text is open, and the working copy reports a draft that it could not write.
    }
  });
}
