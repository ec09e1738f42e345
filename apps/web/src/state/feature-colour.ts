import { useCallback } from 'react';
import { useWorkbench } from './workbench.ts';

/** Gives a feature's or define's colour, as a CSS value. An unknown name is grey. */
export function useFeatureColour(): (name: string) => string {
  const colours = useWorkbench((state) => state.colours);
  return useCallback(
    (name) => {
      // In Compare, a task of the earlier text has the colour of today's.
      const slot = colours.get(name) ?? colours.get(name.replace(/_before\w*$/, ''));
      return slot === undefined ? 'var(--text-muted)' : `var(--feature-${slot})`;
    },
    [colours],
  );
}
