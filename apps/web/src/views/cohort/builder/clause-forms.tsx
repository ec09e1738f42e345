import { criterionOf } from '@nlpql/evaluator/editing';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { Field } from '../../../components/field.tsx';
import { useWorkbench } from '../../../state/workbench.ts';
import { CriterionFields } from './criterion-fields.tsx';
import { criterionOfDraft, draftOf } from './draft.ts';
import { EditDialog } from './edit-dialog.tsx';
import { closeForm, tryAction, useEditing } from './editing.ts';
import type { Form, Target } from './editing.ts';
import { WindowForm } from './window-form.tsx';

function AddForm({ target, join }: Extract<Form, { kind: 'add' }> & { target: Target }): ReactNode {
  const { compilation } = useWorkbench.getState();
  const [draft, setDraft] = useState(() => draftOf(compilation));
  const { clause, label } = target;
  const [kept = clause] = clause.kind === 'NOT' && !join ? clause.operands : [];
  const one = `A ${compilation.context}`;
  const wording = {
    AND: {
      title: 'Add a criterion',
      description: `${one} must have this too, to count for ${label}.`,
    },
    OR: {
      title: 'Add an alternative',
      description: `${one} may have this instead, to count for ${label}.`,
    },
    NOT: {
      title: 'Add an exclusion',
      description: `${one} with this will not count for ${label}.`,
    },
    atLeast: { title: 'Add a criterion', description: `It is one more in the list of ${label}.` },
  }[join ?? (kept.kind === 'OR' || kept.kind === 'atLeast' ? kept.kind : 'AND')];
  const edit = (): string | undefined =>
    tryAction(target, { kind: 'add', join, criterion: criterionOfDraft(draft) });
  return (
    <EditDialog {...wording} action="Add" edit={edit} onClose={closeForm}>
      <CriterionFields draft={draft} at={clause} onChange={setDraft} />
    </EditDialog>
  );
}

function ChangeForm({ target }: { target: Target }): ReactNode {
  const { clause, label } = target;
  const criterion = criterionOf(clause);
  const [draft, setDraft] = useState(() => draftOf(useWorkbench.getState().compilation, criterion));
  return (
    <EditDialog
      title="Change a criterion"
      description={
        criterion
          ? `It is now ${label}.`
          : `This form cannot show ${label}. What you choose takes its place.`
      }
      action="Change"
      edit={() => tryAction(target, { kind: 'change', criterion: criterionOfDraft(draft) })}
      onClose={closeForm}
    >
      <CriterionFields draft={draft} at={clause} onChange={setDraft} />
    </EditDialog>
  );
}

function DaysForm({ target }: { target: Target }): ReactNode {
  const { clause, label } = target;
  const [count, setCount] = useState(String(clause.kind === 'days' ? clause.count.value : 2));
  return (
    <EditDialog
      title="Require a number of days"
      description={`For ${label}. Several results on one day count once.`}
      action="Apply"
      edit={() => tryAction(target, { kind: 'days', count: Number(count) })}
      onClose={closeForm}
    >
      <Field label="On at least this many different days">
        <input
          required
          type="number"
          min={1}
          max={99_999}
          value={count}
          onChange={({ target: input }) => setCount(input.value)}
        />
      </Field>
    </EditDialog>
  );
}

/** The form that a row of the tree has opened, if any. */
export function ClauseForms(): ReactNode {
  const open = useEditing((state) => state.open);
  switch (open?.kind) {
    case undefined:
      return null;
    case 'add':
      return <AddForm {...open} />;
    case 'change':
      return <ChangeForm target={open.target} />;
    case 'days':
      return <DaysForm target={open.target} />;
    case 'addWindow':
      return <WindowForm target={open.target} neighbours={open.neighbours} />;
    case 'changeWindow':
      return <WindowForm target={open.target} />;
  }
}
