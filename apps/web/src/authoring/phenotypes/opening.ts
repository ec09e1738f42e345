import { getPhenotype, listDrafts } from '@nlpql/api';
import type { Draft, Phenotype } from '@nlpql/api';
import type { PageServices } from './page-services.ts';
import { toEditorText } from './line-endings.ts';

/** A document about to be shown: a saved phenotype, a draft, both, or just text. */
export interface Opening {
  readonly saved: Phenotype | null;
  readonly draft?: Draft;
  readonly text: string;
  readonly isStarter?: boolean;
}

/**
 * This tab's draft comes first, then this browser's. Any but the tab's is taken only if it builds on the saved text, so
 * that an abandoned draft never hides a later save.
 */
function draftToOpen(
  drafts: readonly Draft[],
  saved: Phenotype | null,
  own: readonly string[],
): Draft | undefined {
  const savedText = saved && toEditorText(saved.source);
  const unsaved = drafts.filter(({ source }) => source !== savedText);
  const current = unsaved.filter(({ baseRevision }) => !saved || baseRevision === saved.revision);
  return (
    own.flatMap((id) => unsaved.find((draft) => draft.id === id) ?? [])[0] ??
    current.find((draft) => draft.own) ??
    current[0]
  );
}

export async function fetchSaved(
  host: PageServices,
  name: string | null,
): Promise<Phenotype | null> {
  return name === null ? null : host.call(getPhenotype, { params: { name } });
}

export async function fetchOpening(host: PageServices, name: string | null): Promise<Opening> {
  const [saved, { drafts }] = await Promise.all([
    fetchSaved(host, name),
    host.call(listDrafts, { query: { phenotype: name ?? undefined, browser: host.browser } }),
  ]);
  const draft = draftToOpen(drafts, saved, host.memory.read());
  const text = draft?.source ?? saved?.source;
  return { saved, draft, text: text ?? host.starter(), isStarter: text === undefined };
}
