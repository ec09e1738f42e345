import { fieldOf, idOf } from '@nlpql/evaluator';
import type { StoredResult } from '@nlpql/evaluator';
import { FileText } from 'lucide-react';
import type { ReactNode } from 'react';
import { showNote } from '../../state/navigation.ts';
import { useWorkbench } from '../../state/workbench.ts';
import styles from './notes.module.css';

/** How to open the note that a result came from. Undefined if the job has no notes. */
export function useNoteOpener(result: StoredResult): (() => void) | undefined {
  const hasNotes = useWorkbench((state) => state.catalog?.notes !== undefined);
  const reportId = idOf(fieldOf(result, 'report_id'));
  if (!hasNotes || reportId === undefined) return undefined;
  return () => showNote({ reportId, subject: idOf(fieldOf(result, 'subject')), result });
}

/** Makes a result's sentence open its note, where it can. */
export function NoteLink({
  result,
  children,
}: {
  result: StoredResult;
  children: ReactNode;
}): ReactNode {
  const open = useNoteOpener(result);
  if (!open) return children;
  // Selecting part of the sentence to copy it also ends in a click.
  const onClick = ({ detail }: { detail: number }): void => {
    if (detail === 0 || getSelection()?.isCollapsed !== false) open();
  };
  return (
    <button
      type="button"
      className={styles.link}
      title="Open the whole note"
      aria-haspopup="dialog"
      onClick={onClick}
    >
      {children}
      <FileText size={13} aria-hidden />
    </button>
  );
}
