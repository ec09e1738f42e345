import { Minus, Plus, Redo2, Undo2 } from 'lucide-react';
import { useEffect, useRef } from 'react';
import type { ReactNode } from 'react';
import { Button, IconButton } from '../../../components/button.tsx';
import { stepHistory } from '../../../state/source.ts';
import type { Question } from '../../../state/workbench.ts';
import styles from './builder.module.css';
import { ClauseForms } from './clause-forms.tsx';
import { closeForm, openForm, useEditing } from './editing.ts';
import { NewCohortButton } from './new-cohort.tsx';

/** A menu or a dialog gives the focus back a moment after it closes. */
const FOCUS_DELAY_MS = 60;

/** The focus stays with the clause that was edited, wherever its row is now. */
function followEdit(area: HTMLElement): void {
  const { edited } = useEditing.getState();
  const active = document.activeElement;
  useEditing.setState({ edited: undefined });
  if (edited === undefined || (active !== document.body && !active?.hasAttribute('data-clause')))
    return;
  const rows = [...area.querySelectorAll<HTMLElement>('[data-clause]')];
  const row = rows.find((each) => each.dataset.clause === edited);
  if (row || active === document.body)
    (row ?? area.querySelector<HTMLElement>('[data-add]'))?.focus();
}

function undoByKey(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return;
  event.preventDefault();
  useEditing.setState({ edited: '' });
  stepHistory(key === 'y' || event.shiftKey ? 'redo' : 'undo');
}

/** The tree, with the buttons that add to the whole of it. */
export function Builder({
  question,
  children,
}: {
  question: Question;
  children: ReactNode;
}): ReactNode {
  const { source, clause, define } = question;
  const area = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const timer = setTimeout(() => area.current && followEdit(area.current), FOCUS_DELAY_MS);
    return () => clearTimeout(timer);
  }, [source]);
  useEffect(() => {
    const element = area.current;
    element?.addEventListener('keydown', undoByKey);
    return () => {
      element?.removeEventListener('keydown', undoByKey);
      closeForm();
    };
  }, []);
  const target = { source, clause, label: define.name };
  return (
    <div ref={area}>
      {children}
      <div className={styles.bar}>
        {define.kind === 'expression' && define.statements.length === 1 && (
          <>
            <Button small icon={Plus} data-add onClick={() => openForm(target, { kind: 'add' })}>
              Add a criterion…
            </Button>
            <Button
              small
              icon={Minus}
              onClick={() => openForm(target, { kind: 'add', join: 'NOT' })}
            >
              Add an exclusion…
            </Button>
          </>
        )}
        <NewCohortButton small variant="quiet" />
        <IconButton
          small
          label="Undo the last edit"
          icon={Undo2}
          className={styles.undo}
          onClick={() => stepHistory('undo')}
        />
        <IconButton small label="Redo the edit" icon={Redo2} onClick={() => stepHistory('redo')} />
      </div>
      <ClauseForms />
    </div>
  );
}
