import type { ReactNode } from 'react';
import { Button } from '../../components/button.tsx';
import { Notice } from '../../components/states.tsx';
import { download } from './commands.ts';
import { useWorkingCopy } from './page-working-copy.ts';

/** Shows for as long as the text on screen cannot be written anywhere. */
export function DraftNotice(): ReactNode {
  const failure = useWorkingCopy((state) => state.draftFailure);
  if (failure === null) return null;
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
