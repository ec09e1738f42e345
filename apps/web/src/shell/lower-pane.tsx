import { ChevronsDown, ChevronsUp } from 'lucide-react';

import type { ReactNode } from 'react';
import { CompilePane } from '../authoring/compile/compile-pane.tsx';
import { Boundary } from '../components/boundary.tsx';
import { IconButton } from '../components/button.tsx';
import { Tabs } from '../components/tabs.tsx';
import { showPanel, useSettings } from '../state/settings.ts';
import { useWorkbench } from '../state/workbench.ts';
import { PANELS } from './slots.tsx';

const TABS: typeof PANELS = [
  { value: 'compile', label: 'How it compiles', Content: CompilePane },
  ...PANELS,
];

interface LowerPaneProps {
  readonly enlarged: boolean;
  readonly onToggle: () => void;
}

export function LowerPane({ enlarged, onToggle }: LowerPaneProps): ReactNode {
  const panel = useSettings((settings) => settings.panel);
  const hasNotes = useWorkbench((state) => state.catalog?.notes !== undefined);
  const tabs = TABS.filter(({ needsNotes }) => hasNotes || !needsNotes);
  const { value: chosen = 'compile', Content = CompilePane } =
    tabs.find(({ value }) => value === panel) ?? {};
  const label = enlarged ? 'Shrink this pane' : 'Enlarge this pane';
  const toggle = (
    <IconButton
      small
      label={label}
      icon={enlarged ? ChevronsDown : ChevronsUp}
      onClick={onToggle}
    />
  );
  return (
    <Tabs label="About the source" value={chosen} tabs={tabs} onChange={showPanel} tools={toggle}>
      <Boundary>
        <Content />
      </Boundary>
    </Tabs>
  );
}
