import { getPhenotype, listDrafts } from '@nlpql/api';
import type { Draft, Phenotype } from '@nlpql/api';
import type { Host } from './host.ts';
import { toEditorText } from './line-endings.ts';

/** A document about to be shown: a saved phenotype, a draft, both, or just text. */
export interface Opening {
  readonly saved: Phenotype | null;
  readonly draft?: Draft;
  readonly text: string;
  readonly isStarter?: boolean;
}

/**
 * This tab's own draft comes first. Another's is taken only if it builds on the saved text, so
 * that an abandoned draft never hides a later save.
 */
function draftToOpen(
  drafts: readonly Draft[],
  saved: Phenotype | null,
  own: readonly string[],
): Draft | undefined {
  const savedText = saved && toEditorText(saved.source);
  const unsaved = drafts.filter(({ source }) => source !== savedText);
  return (
    own.flatMap((id) => unsaved.find((draft) => draft.id === id) ?? [])[0] ??
    unsaved.find(({ baseRevision }) => !saved || baseRevision === saved.revision)
  );
}

export async function fetchSaved(host: Host, name: string | null): Promise<Phenotype | null> {
  return name === null ? null : host.call(getPhenotype, { params: { name } });
}

export async function fetchOpening(host: Host, name: string | null): Promise<Opening> {
  const [saved, { drafts }] = await Promise.all([
    fetchSaved(host, name),
    host.call(listDrafts, { query: { phenotype: name ?? undefined } }),
  ]);
  const draft = draftToOpen(drafts, saved, host.memory.read());
  const text = draft?.source ?? saved?.source;
  return { saved, draft, text: text ?? host.starter(), isStarter: text === undefined };
}
