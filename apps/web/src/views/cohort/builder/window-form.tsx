import { clauseText } from '@nlpql/evaluator';
import type { Clause } from '@nlpql/evaluator';
import type { TimeWindow, WindowAnchor } from '@nlpql/evaluator/editing';
import type { Branch } from '@nlpql/evaluator/insight';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { Field } from '../../../components/field.tsx';
import { useWorkbench } from '../../../state/workbench.ts';
import { labelOf } from '../charts/labels.ts';
import styles from './builder.module.css';
import { CriterionFields } from './criterion-fields.tsx';
import { criterionOfDraft, draftOf } from './draft.ts';
import { EditDialog } from './edit-dialog.tsx';
import { closeForm, tryAction } from './editing.ts';
import type { Target } from './editing.ts';

const WHEN = {
  OF: 'before or after',
  AFTER: 'after',
  BEFORE: 'before',
  'ANY AFTER': 'after, at any time',
  'ANY BEFORE': 'before, at any time',
};

interface WindowDraft {
  readonly must: string;
  readonly when: string;
  readonly from: string;
  readonly to: string;
}

function windowDraftOf(clause: Clause | undefined): WindowDraft {
  if (clause?.kind !== 'time') return { must: 'must', when: 'OF', from: '0', to: '7' };
  const { negated, direction, from, to } = clause.relation;
  return {
    must: negated ? 'must not' : 'must',
    when: to ? direction : `ANY ${direction}`,
    from: String(from?.value ?? 0),
    to: String(to?.value ?? 7),
  };
}

function windowOf({ must, when, from, to }: WindowDraft): TimeWindow {
  const direction = when.replace('ANY ', '') as TimeWindow['direction'];
  const days = when === direction && { from: Number(from) || undefined, to: Number(to) };
  return { negated: must !== 'must', direction, ...days };
}

/** With `neighbours` it puts a new window on the clause. Without, it changes the one that the clause is. */
export function WindowForm({
  target,
  neighbours,
}: {
  target: Target;
  neighbours?: readonly Branch[];
}): ReactNode {
  const [days, setDays] = useState(() => windowDraftOf(neighbours ? undefined : target.clause));
  const [anchor, setAnchor] = useState(neighbours?.[0]?.path ?? 'criterion');
  const [draft, setDraft] = useState(() => draftOf(useWorkbench.getState().compilation));
  const [day, setDay] = useState('');
  const bound = (key: keyof WindowDraft): object => ({
    value: days[key],
    onChange: ({ target: input }: { target: { value: string } }) =>
      setDays({ ...days, [key]: input.value }),
  });
  const anchorOf = (): WindowAnchor => {
    const neighbour = neighbours?.find(({ path }) => path === anchor)?.clause;
    return neighbour ? { neighbour } : anchor === 'day' ? { day } : criterionOfDraft(draft);
  };
  const isOpenEnded = days.when.startsWith('ANY');
  return (
    <EditDialog
      title={neighbours ? 'Add a window of time' : 'Change the window'}
      description={
        neighbours
          ? `When must ${target.label} occur? Days are counted between the dates of the notes.`
          : `It is now ${labelOf(clauseText(target.clause))}.`
      }
      action={neighbours ? 'Add' : 'Change'}
      edit={() =>
        tryAction(target, {
          kind: 'window',
          window: windowOf(days),
          anchor: neighbours && anchorOf(),
        })
      }
      onClose={closeForm}
    >
      <div className={styles.window}>
        <Field label="Rule">
          <select {...bound('must')}>
            <option value="must">must be</option>
            <option value="must not">must not be</option>
          </select>
        </Field>
        <Field label="From (days)">
          <input
            required
            type="number"
            min={0}
            max={Number(days.to)}
            disabled={isOpenEnded}
            {...bound('from')}
          />
        </Field>
        <Field label="To (days)">
          <input
            required
            type="number"
            min={0}
            max={99_999}
            disabled={isOpenEnded}
            {...bound('to')}
          />
        </Field>
        <Field label="When">
          <select {...bound('when')}>
            {Object.entries(WHEN).map(([value, words]) => (
              <option key={value} value={value}>
                {words}
              </option>
            ))}
          </select>
        </Field>
      </div>
      {neighbours && (
        <Field label="Counted from">
          <select value={anchor} onChange={({ target: select }) => setAnchor(select.value)}>
            {neighbours.map(({ path, text }) => (
              <option key={path} value={path}>
                {labelOf(text)}
              </option>
            ))}
            <option value="criterion">Another criterion</option>
            <option value="day">A calendar day</option>
          </select>
        </Field>
      )}
      {neighbours && anchor === 'criterion' && (
        <CriterionFields draft={draft} at={target.clause} onChange={setDraft} />
      )}
      {anchor === 'day' && (
        <Field label="Day">
          <input
            required
            type="date"
            max="9999-12-31"
            value={day}
            onChange={({ target: input }) => setDay(input.value)}
          />
        </Field>
      )}
    </EditDialog>
  );
}
