import { discardDraft, type Draft, listDrafts } from '@nlpql/api';
import type { Desk } from './desk.ts';
import { fetchOpening, fetchSaved, type Opening } from './opening.ts';

/** Typing goes on while the next document loads, so the text is kept last of all. */
export async function switchTo(
  desk: Desk,
  opening: Opening,
  how: 'push' | 'replace',
): Promise<void> {
  await desk.keepAll();
  desk.host.setAddress(opening.saved?.name ?? null, how);
  desk.show(opening);
}

/** Opens a phenotype, or the untitled one, with its unsaved changes. */
export function openPhenotype(
  desk: Desk,
  name: string | null,
  how: 'push' | 'replace' = 'push',
): Promise<void> {
  return desk.inTurn(async () => {
    if (desk.state.getState().opened > 0 && name === desk.name) return;
    await switchTo(desk, await fetchOpening(desk.host, name), how);
  });
}

/** An untouched starter gives way to the one that suits the job now open. */
export function refreshStarter(desk: Desk): Promise<void> {
  return desk.inTurn(async () => {
    const { saved, starter } = desk.state.getState();
    const text = desk.host.starter();
    if (saved || starter !== desk.host.source() || text === starter || text === '') return;
    desk.show({ saved, text, isStarter: true });
  });
}

export function openDraft(desk: Desk, draft: Draft): Promise<void> {
  return desk.inTurn(async () => {
    const saved = await fetchSaved(desk.host, draft.phenotype);
    await switchTo(desk, { saved, draft, text: draft.source }, 'push');
  });
}

/** Opens the text as untitled. Earlier untitled text stays as a draft, unless it is built in. */
export function openUntitled(desk: Desk, text: string): Promise<void> {
  const { host } = desk;
  return desk.inTurn(async () => {
    await switchTo(desk, { saved: null, text }, 'push');
    try {
      await desk.keep(true);
      const { drafts } = await host.call(listDrafts, { query: {} });
      for (const { id, source, revision } of drafts) {
        if (desk.owns(id) || !host.isBuiltIn(source)) continue;
        await host.call(discardDraft, { params: { id }, query: { revision } });
      }
    } catch {
      // The text is open, and the desk reports a draft that it could not write.
    }
  });
}
