import type { Phenotype } from '@nlpql/api';
import type { ReactNode } from 'react';
import { Button } from '../../../components/button.tsx';
import { Dialog } from '../../../components/dialog.tsx';
import { toast } from '../../../components/toast.tsx';
import { useWorkbench } from '../../../state/workbench.ts';
import { showDialog, reportSave } from '../commands.ts';
import { toEditorText } from '../line-endings.ts';
import { workingCopy } from '../page-working-copy.ts';
import { keepMine, takeTheirs } from '../save.ts';
import { Changes } from './changes.tsx';
import { useAttempt } from './use-attempt.tsx';
import { when } from './when.ts';

export function ConflictDialog({ theirs }: { theirs: Phenotype }): ReactNode {
  const mine = useWorkbench((state) => state.source);
  const { attempt, failure } = useAttempt();
  const take = async (): Promise<void> => {
    await takeTheirs(workingCopy, theirs);
    showDialog(undefined);
    const action = { label: 'Show', run: () => showDialog({ kind: 'open' }) };
    toast('Your text is kept as a draft.', { tone: 'info', action });
  };
  const actions = (
    <>
      <Button onClick={() => attempt(take)}>Use theirs</Button>
      <Button onClick={() => showDialog({ kind: 'save-as' })}>Save mine as a copy…</Button>
      <Button
        variant="primary"
        onClick={() => attempt(() => keepMine(workingCopy, theirs).then(reportSave))}
      >
        Save mine
      </Button>
    </>
  );
  return (
    <Dialog
      wide
      title={`"${theirs.name}" was saved elsewhere while you edited it`}
      description="Nothing has been overwritten, and no choice loses anything. If you save yours, theirs stays under Versions; if you use theirs, yours stays as a draft."
      actions={actions}
      onClose={() => showDialog(undefined)}
    >
      <Changes
        from={{ label: `Theirs, saved ${when(theirs.savedAt)}`, text: toEditorText(theirs.source) }}
        to={{ label: 'Mine', text: mine }}
      />
      {failure}
    </Dialog>
  );
}
