import type { ReactNode } from 'react';
import { Segmented } from '../../components/segmented.tsx';
import { useSettings } from '../../state/settings.ts';

const LAYOUTS = [
  { value: 'sentences', label: 'Sentences' },
  { value: 'table', label: 'Table' },
] as const;

export function LayoutSwitch(): ReactNode {
  return (
    <Segmented
      small
      label="Evidence layout"
      value={useSettings((settings) => settings.evidenceLayout)}
      options={LAYOUTS}
      onChange={(evidenceLayout) => useSettings.setState({ evidenceLayout })}
    />
  );
}
