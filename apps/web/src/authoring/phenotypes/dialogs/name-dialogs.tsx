import { phenotypeNameSchema } from '@nlpql/api';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { Button } from '../../../components/button.tsx';
import { Dialog } from '../../../components/dialog.tsx';
import { Field } from '../../../components/field.tsx';
import { useWorkbench } from '../../../state/workbench.ts';
import { showDialog } from '../commands.ts';
import { workingCopy } from '../page-working-copy.ts';
import { rename, saveAs } from '../save.ts';
import { useAttempt } from './use-attempt.tsx';

interface NameDialogProps {
  readonly title: string;
  readonly action: string;
  readonly suggestion: string;
  readonly onName: (name: string) => Promise<void>;
}

function NameDialog({ title, action, suggestion, onName }: NameDialogProps): ReactNode {
  const [name, setName] = useState(suggestion);
  const { attempt, failure } = useAttempt();
  const submit = async (): Promise<void> => {
    const checked = phenotypeNameSchema.safeParse(name);
    if (!checked.success) throw new Error(checked.error.issues[0]?.message);
    await onName(checked.data);
    showDialog(undefined);
  };
  const actions = (
    <>
      <Button onClick={() => showDialog(undefined)}>Cancel</Button>
      <Button variant="primary" type="submit">
        {action}
      </Button>
    </>
  );
  return (
    <Dialog
      title={title}
      actions={actions}
      onClose={() => showDialog(undefined)}
      onSubmit={() => attempt(submit)}
    >
      <Field label="Name">
        <input value={name} autoComplete="off" onChange={({ target }) => setName(target.value)} />
      </Field>
      {failure}
    </Dialog>
  );
}

export function SaveAsDialog(): ReactNode {
  const { statements } = useWorkbench.getState().compilation.file;
  const title = statements.find(({ kind }) => kind === 'phenotype')?.name?.text ?? '';
  return (
    <NameDialog
      title={workingCopy.name === null ? 'Save the phenotype' : 'Save as a new phenotype'}
      action="Save"
      suggestion={workingCopy.name === null ? title.slice(0, 100) : `${workingCopy.name} (copy)`}
      onName={(name) => saveAs(workingCopy, name)}
    />
  );
}

export function RenameDialog({ name }: { name: string }): ReactNode {
  return (
    <NameDialog
      title="Rename the phenotype"
      action="Rename"
      suggestion={name}
      onName={(to) => rename(workingCopy, name, to)}
    />
  );
}
