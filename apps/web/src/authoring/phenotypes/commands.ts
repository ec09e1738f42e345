/** What the menu, the keyboard and the rest of the page ask of the working copy, with how it went. */
import { call, duplicatePhenotype, type Phenotype, undeletePhenotype } from '@nlpql/api';
import { create } from 'zustand';
import { saveFile } from '../../components/save-file.ts';
import { messageOf } from '../../components/states.tsx';
import { toast, toastError } from '../../components/toast.tsx';
import { useEditor } from '../editor/handle.ts';
import { publishNow } from '../editor/typed-text.ts';
import { toEditorText, toStoredText } from './line-endings.ts';
import { openPhenotype, openUntitled, openWithoutDraft } from './open.ts';
import { BLANK, builtIn, workingCopy } from './page-working-copy.ts';
import { moveToTrash, save, type SaveOutcome } from './save.ts';
import { reopenDraft } from './trash.ts';

export type ShownDialog =
  | { readonly kind: 'open' | 'save-as' | 'trash' }
  | { readonly kind: 'rename' | 'versions'; readonly name: string }
  | { readonly kind: 'conflict'; readonly theirs: Phenotype };

/** The dialog that is open. */
export const useShownDialog = create<ShownDialog | undefined>(() => undefined);

export function showDialog(dialog: ShownDialog | undefined): void {
  useShownDialog.setState(dialog, true);
}

export function reportSave(outcome: SaveOutcome): void {
  if (outcome.kind === 'conflict') showDialog(outcome);
  else showDialog(outcome.kind === 'needs-name' ? { kind: 'save-as' } : undefined);
}

export function download(): void {
  const text = toStoredText(
    workingCopy.host.source(),
    workingCopy.state.getState().saved?.source ?? '',
  );
  saveFile(
    new Blob([text], { type: 'application/octet-stream' }),
    `${workingCopy.name ?? 'Untitled'}.nlpql`,
  );
}

export async function saveNow(): Promise<void> {
  publishNow();
  try {
    reportSave(await save(workingCopy));
  } catch (error) {
    const action = { label: 'Download', run: download };
    toast(`Not saved; your text is still here. ${messageOf(error)}`, { tone: 'danger', action });
  }
}

export function open(name: string): void {
  openPhenotype(workingCopy, name).catch(toastError);
}

/** Opens an example or a dropped file as untitled text. Unsaved work stays as a draft. */
export async function openText({ source }: { title: string; source: string }): Promise<void> {
  const { savedText, starter } = workingCopy.state.getState();
  const leaving = workingCopy.host.source();
  builtIn.add(toEditorText(source));
  try {
    await openUntitled(workingCopy, source);
  } catch (error) {
    return toastError(error);
  }
  if (leaving === savedText || leaving === starter || builtIn.has(leaving)) return;
  const action =
    savedText === null ? { label: 'Show', run: () => showDialog({ kind: 'open' }) } : undefined;
  toast('Your unsaved text is kept as a draft.', { tone: 'info', action });
}

export async function openBlank(): Promise<void> {
  await openText({ title: 'Untitled', source: BLANK });
  if (workingCopy.host.source() !== BLANK) return;
  useEditor.getState()?.goTo({ start: BLANK.length, end: BLANK.length });
}

export function duplicate(name: string): void {
  call(duplicatePhenotype, { params: { name }, body: {} })
    .then((copy) => openPhenotype(workingCopy, copy.name))
    .catch(toastError);
}

export function discardChanges(): void {
  publishNow();
  workingCopy.discardChanges().then((trashId) => {
    if (trashId === undefined) return toast('Back to the saved text.');
    const run = (): void => void reopenDraft(workingCopy, trashId).catch(toastError);
    return toast('Back to the saved text. The draft is in the trash.', {
      action: { label: 'Undo', run },
    });
  }, toastError);
}

export function leaveDraft(): void {
  openWithoutDraft(workingCopy).catch(toastError);
}

export function remove(name: string): void {
  const undo = (trashId: string): void => {
    call(undeletePhenotype, { params: { trashId } })
      .then((restored) => openPhenotype(workingCopy, restored.name))
      .catch(toastError);
  };
  moveToTrash(workingCopy, name).then(
    (trashId) =>
      toast(`Deleted "${name}".`, { action: { label: 'Undo', run: () => undo(trashId) } }),
    toastError,
  );
}
