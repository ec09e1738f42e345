import { addDefine, freeName } from '@nlpql/evaluator/editing';
import { useState } from 'react';
import type { ComponentProps, ReactNode } from 'react';
import { Button } from '../../../components/button.tsx';
import { Field } from '../../../components/field.tsx';
import { setTab } from '../../../state/navigation.ts';
import { chooseDefine } from '../../../state/source.ts';
import { useWorkbench } from '../../../state/workbench.ts';
import { CriterionFields } from './criterion-fields.tsx';
import { criterionOfDraft, draftOf } from './draft.ts';
import { EditDialog } from './edit-dialog.tsx';
import { applyOutcome } from './editing.ts';

function NewCohortForm({ onClose }: { onClose: () => void }): ReactNode {
  const compilation = useWorkbench((state) => state.compilation);
  const [name, setName] = useState(() => freeName(compilation, 'cases'));
  const [draft, setDraft] = useState(() => draftOf(compilation));
  const edit = (): string | undefined => {
    const refusal = applyOutcome(addDefine(compilation, name.trim(), criterionOfDraft(draft)));
    if (refusal) return refusal;
    chooseDefine(name.trim());
    setTab('cohort');
    return undefined;
  };
  return (
    <EditDialog
      title="New cohort"
      description="Choose its first criterion. You add the others in the tree."
      action="Create"
      edit={edit}
      onClose={onClose}
    >
      <CriterionFields draft={draft} onChange={setDraft} />
      <Field label="Name of the cohort">
        <input
          required
          autoComplete="off"
          maxLength={100}
          value={name}
          onChange={({ target }) => setName(target.value)}
        />
      </Field>
    </EditDialog>
  );
}

/** Adds a define to the file, and shows its tree. */
export function NewCohortButton(props: ComponentProps<typeof Button>): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button {...props} onClick={() => setOpen(true)}>
        New cohort…
      </Button>
      {isOpen && <NewCohortForm onClose={() => setOpen(false)} />}
    </>
  );
}
