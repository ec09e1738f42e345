import { CircleHelp } from 'lucide-react';
import type { ComponentType, ReactNode } from 'react';
import { Boundary } from '../../components/boundary.tsx';
import { IconButton } from '../../components/button.tsx';
import { type HelpTopic, openHelp } from '../../state/help.ts';
import { useWorkbench } from '../../state/workbench.ts';
import { useShortcuts } from '../../views/evidence/use-shortcuts.ts';
import { lazyView } from '../lazy-view.ts';

const HelpDialog: ComponentType<{ topic: HelpTopic }> = lazyView(
  () => import('./help-dialog.tsx'),
  'HelpDialog',
);

export function HelpButton(): ReactNode {
  const topic = useWorkbench((state) => state.help);
  useShortcuts({ '?': () => openHelp({ file: 'keys.md' }) });
  return (
    <>
      <IconButton
        label="Help"
        icon={CircleHelp}
        onClick={() => openHelp({ file: 'workbench.md' })}
      />
      {topic && (
        <Boundary fallback={null}>
          <HelpDialog topic={topic} />
        </Boundary>
      )}
    </>
  );
}
