/** What the user has done to the Cohort view. It outlasts a visit to another tab. */
import { create } from 'zustand';

export interface Choices {
  /** The paths of the clauses that are switched off. */
  readonly off: ReadonlySet<string>;
  /** The paths of the clauses that were opened, or closed, against the default. */
  readonly flipped: ReadonlySet<string>;
}

interface ViewState extends Choices {
  /** The shape of the tree that the paths belong to. In another they would name other clauses. */
  readonly shape: string;
  readonly dragging: boolean;
}

const UNTOUCHED: Choices = { off: new Set(), flipped: new Set() };

export const useViewState = create<ViewState>(() => ({ ...UNTOUCHED, shape: '', dragging: false }));

export function useChoices(shape: string): Choices {
  return useViewState((state) => (state.shape === shape ? state : UNTOUCHED));
}

export function toggle(shape: string, choice: keyof Choices, path: string): void {
  useViewState.setState((state) => {
    const current = state.shape === shape ? state : UNTOUCHED;
    const paths = new Set(current[choice]);
    if (!paths.delete(path)) paths.add(path);
    return { ...current, shape, [choice]: paths };
  });
}

export function switchAllOn(): void {
  useViewState.setState({ off: UNTOUCHED.off });
}
