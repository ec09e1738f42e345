import type { ReactNode } from 'react';
import { Button } from '../../components/button.tsx';
import { Notice } from '../../components/states.tsx';
import { download, leaveDraft } from './commands.ts';
import { when } from './dialogs/when.ts';
import { originOf } from './draft-origin.ts';
import { useWorkingCopy } from './page-working-copy.ts';

function OthersDraft(): ReactNode {
  const draft = useWorkingCopy((state) => state.othersDraft);
  const isSaved = useWorkingCopy((state) => state.saved !== null);
  if (!draft) return null;
  const action = (
    <Button small onClick={leaveDraft}>
      {isSaved ? 'Show the saved text' : 'Start afresh'}
    </Button>
  );
  return (
    <Notice action={action}>
      <b>This is an unsaved draft {originOf(draft)}</b>, edited {when(draft.updatedAt)}. Your edits
      go into a copy.
    </Notice>
  );
}

/** Shows while the text on screen cannot be written anywhere, or began as another's draft. */
export function DraftNotice(): ReactNode {
  const failure = useWorkingCopy((state) => state.draftFailure);
  if (failure === null) return <OthersDraft />;
  const action = (
    <Button small onClick={download}>
      Download
    </Button>
  );
  return (
    <Notice tone="danger" action={action}>
      Your latest changes are only in this tab. {failure}
    </Notice>
  );
}
