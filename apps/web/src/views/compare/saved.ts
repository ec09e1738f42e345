import type { Phenotype } from '@nlpql/api';
import { create } from 'zustand';
import { workingCopy, useWorkingCopy } from '../../authoring/phenotypes/page-working-copy.ts';

/** The open phenotype as it was last saved; null while it is untitled. */
export function useSaved(): Phenotype | null {
  return useWorkingCopy((state) => state.saved);
}

/** The text that the editor started from, which even an unsaved phenotype has. */
export const useOpenedText = create<string>(() => '');

// The review notices bring this module into the first bundle, so it sees the first opening too.
workingCopy.state.subscribe(({ opened, keptText }, before) => {
  if (opened !== before.opened) useOpenedText.setState(keptText ?? '', true);
});
