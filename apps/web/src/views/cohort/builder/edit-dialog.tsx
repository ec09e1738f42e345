import { useState } from 'react';
import type { ReactNode } from 'react';
import { Button } from '../../../components/button.tsx';
import { Dialog } from '../../../components/dialog.tsx';
import { Notice } from '../../../components/states.tsx';

interface EditDialogProps {
  readonly title: string;
  readonly description: string;
  readonly action: string;
  /** Makes the edit, or gives the reason why not. */
  readonly edit: () => string | undefined;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** A form that ends in one edit of the text. It stays open if the edit would not compile. */
export function EditDialog({ action, edit, children, ...dialog }: EditDialogProps): ReactNode {
  const [refusal, setRefusal] = useState<string>();
  const submit = (): void => {
    const reason = edit();
    if (reason) setRefusal(reason);
    else dialog.onClose();
  };
  return (
    <Dialog
      {...dialog}
      onSubmit={submit}
      actions={
        <>
          <Button onClick={dialog.onClose}>Cancel</Button>
          <Button type="submit" variant="primary">
            {action}
          </Button>
        </>
      }
    >
      {children}
      {refusal && <Notice tone="danger">{refusal}</Notice>}
    </Dialog>
  );
}
