import { useState } from 'react';
import type { ReactNode } from 'react';
import { Boundary } from '../components/boundary.tsx';
import { Tabs } from '../components/tabs.tsx';
import { PANELS } from './slots.tsx';

export function LowerPane(): ReactNode {
  const [chosen, choose] = useState('');
  const panel = PANELS.find(({ value }) => value === chosen) ?? PANELS[0];
  if (!panel) return null;
  return (
    <Tabs label="About the source" value={panel.value} tabs={PANELS} onChange={choose}>
      <Boundary>
        <panel.Content />
      </Boundary>
    </Tabs>
  );
}
