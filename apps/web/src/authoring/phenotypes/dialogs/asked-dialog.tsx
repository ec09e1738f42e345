import type { ReactNode } from 'react';
import { useAsking } from '../commands.ts';
import { ConflictDialog } from './conflict-dialog.tsx';
import { RenameDialog, SaveAsDialog } from './name-dialogs.tsx';
import { OpenDialog } from './open-dialog.tsx';
import { VersionsDialog } from './versions-dialog.tsx';

/** These load with the page: they are needed most when the server is in trouble. */
export function AskedDialog(): ReactNode {
  const asking = useAsking();
  switch (asking?.kind) {
    case 'open':
      return <OpenDialog />;
    case 'save-as':
      return <SaveAsDialog />;
    case 'rename':
      return <RenameDialog name={asking.name} />;
    case 'versions':
      return <VersionsDialog name={asking.name} />;
    case 'conflict':
      return <ConflictDialog key={asking.theirs.revision} theirs={asking.theirs} />;
    case undefined:
      return null;
  }
}
