/** The tree has no state of its own: each action is an edit of the text, which the tree then follows. */
import type { Clause } from '@nlpql/evaluator';
import { editClause } from '@nlpql/evaluator/editing';
import type { ClauseAction, EditOutcome } from '@nlpql/evaluator/editing';
import type { Branch } from '@nlpql/evaluator/insight';
import { create } from 'zustand';
import { toast } from '../../../components/toast.tsx';
import { smallestEdit } from '../../../state/smallest-edit.ts';
import { applyEdits } from '../../../state/source.ts';
import { useWorkbench } from '../../../state/workbench.ts';

/** A clause of the tree on screen, with the text that its offsets belong to. */
export interface Target {
  readonly source: string;
  readonly clause: Clause;
  readonly label: string;
}

export type Form =
  | { readonly kind: 'add'; readonly join?: 'AND' | 'OR' | 'NOT' }
  | { readonly kind: 'change' | 'days' | 'changeWindow' }
  | { readonly kind: 'addWindow'; readonly neighbours: readonly Branch[] };

interface Editing {
  readonly open: (Form & { readonly target: Target }) | undefined;
  /** The label of the clause that was last edited, which the focus follows. */
  readonly edited: string | undefined;
}

export const useEditing = create<Editing>(() => ({ open: undefined, edited: undefined }));

const BEHIND = 'The tree is not up to date with the text yet. Try again when it is.';

const isCurrent = ({ source }: Target): boolean => source === useWorkbench.getState().source;

export function openForm(target: Target, form: Form): void {
  if (isCurrent(target)) useEditing.setState({ open: { ...form, target } });
  else toast(BEHIND);
}

export const closeForm = (): void => useEditing.setState({ open: undefined });

/** Makes the edit as one step of the editor's undo, or gives the reason why not. */
export function applyOutcome(outcome: EditOutcome): string | undefined {
  if ('refusal' in outcome) return outcome.refusal;
  const { source } = useWorkbench.getState();
  if (outcome.source !== source) applyEdits([smallestEdit(source, outcome.source)]);
  return undefined;
}

export function tryAction(target: Target, action: ClauseAction): string | undefined {
  if (!isCurrent(target)) return BEHIND;
  const outcome = editClause(useWorkbench.getState().compilation, target.clause, action);
  if ('source' in outcome)
    useEditing.setState({ edited: action.kind === 'remove' ? '' : target.label });
  return applyOutcome(outcome);
}

export function doAction(target: Target, action: ClauseAction): void {
  const refusal = tryAction(target, action);
  if (refusal) toast(refusal, { tone: 'danger' });
}
