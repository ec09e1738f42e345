import type { ReactNode } from 'react';
import { useShownDialog } from '../commands.ts';
import { ConflictDialog } from './conflict-dialog.tsx';
import { RenameDialog, SaveAsDialog } from './name-dialogs.tsx';
import { OpenDialog } from './open-dialog.tsx';
import { TrashDialog } from './trash-dialog.tsx';
import { VersionsDialog } from './versions-dialog.tsx';

/** These load with the page: they are needed most when the server is in trouble. */
export function PhenotypeDialog(): ReactNode {
  const dialog = useShownDialog();
  switch (dialog?.kind) {
    case 'open':
      return <OpenDialog />;
    case 'trash':
      return <TrashDialog />;
    case 'save-as':
      return <SaveAsDialog />;
    case 'rename':
      return <RenameDialog name={dialog.name} />;
    case 'versions':
      return <VersionsDialog name={dialog.name} />;
    case 'conflict':
      return <ConflictDialog key={dialog.theirs.revision} theirs={dialog.theirs} />;
    case undefined:
      return null;
  }
}
