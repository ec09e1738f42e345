import type { ReactNode } from 'react';
import { create } from 'zustand';
import { Segmented } from '../../components/segmented.tsx';

const LAYOUTS = [
  { value: 'sentences', label: 'Sentences' },
  { value: 'table', label: 'Table' },
] as const;

/** How evidence is listed. The choice holds from one patient to the next, and in every view. */
export const useLayout = create<'sentences' | 'table'>(() => 'sentences');

export function LayoutSwitch(): ReactNode {
  return (
    <Segmented
      small
      label="Evidence layout"
      value={useLayout()}
      options={LAYOUTS}
      onChange={(layout) => useLayout.setState(layout, true)}
    />
  );
}
