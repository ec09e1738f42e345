import type { Movement } from '@nlpql/evaluator/insight';
import { create } from 'zustand';

/** What the Compare view sets the open text against, and which of its lists is shown. */
export interface Comparison {
  /** The text that the editor started from, which even an unsaved phenotype has. */
  readonly openedText?: string;
  /** `draft`, `opened` or a version's number. */
  readonly text?: string;
  /** The define of that text that was chosen, and the one in the editor that it was chosen for. */
  readonly define?: { readonly name: string; readonly against: string };
  readonly movement?: Movement;
}

export const useComparison = create<Comparison>(() => ({}));
