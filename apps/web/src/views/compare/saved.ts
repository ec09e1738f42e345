import type { Phenotype } from '@nlpql/api';
import { useWorkingCopy } from '../../authoring/phenotypes/page-working-copy.ts';
import { useComparison } from '../../state/comparison.ts';

/** The open phenotype as it was last saved; null while it is untitled. */
export function useSaved(): Phenotype | null {
  return useWorkingCopy((state) => state.saved);
}

export function useOpenedText(): string {
  return useComparison((comparison) => comparison.openedText ?? '');
}
