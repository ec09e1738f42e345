import { listNotes } from '@nlpql/api';
import type { NoteHeader } from '@nlpql/api';
import { counted, formatCount } from '@nlpql/evaluator';
import type { Context } from '@nlpql/evaluator';
import { useQuery } from '@tanstack/react-query';
import { ChevronDown, ChevronRight } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { ReactNode } from 'react';
import { Button } from '../../components/button.tsx';
import { Loading, messageOf, Notice } from '../../components/states.tsx';
import { jobQuery, useJobKey } from '../../data/job-query.ts';
import { useSettings } from '../../state/settings.ts';
import { useWorkbench } from '../../state/workbench.ts';
import { NoteText } from './note-text.tsx';
import styles from './notes.module.css';
import { useNote, whenWritten } from './use-note.ts';

const PAGE_SIZE = 20;

function OpenedNote({ header: { report_id, position } }: { header: NoteHeader }): ReactNode {
  const target = useMemo(() => ({ reportId: report_id, position }), [report_id, position]);
  const { data, error } = useNote(target);
  if (error) return <Notice tone="danger">{messageOf(error)}</Notice>;
  return (
    <div className={styles.opened}>
      {data ? <NoteText whole={data} target={target} /> : <Loading />}
    </div>
  );
}

function ListedNote(props: {
  note: NoteHeader & { opening: string };
  startsOpen: boolean;
}): ReactNode {
  const { note } = props;
  const [open, setOpen] = useState(props.startsOpen);
  const Icon = open ? ChevronDown : ChevronRight;
  return (
    <li>
      <button
        type="button"
        className={styles.summary}
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        <Icon size={14} aria-hidden />
        <time>{whenWritten(note)}</time> <b>{note.report_type || `Note ${note.report_id}`}</b>{' '}
        <span>{note.opening}</span>
      </button>
      {open && <OpenedNote header={note} />}
    </li>
  );
}

interface PatientNotesProps {
  readonly context: Context;
  readonly group: string;
  /** There is nothing else to read, so the first note starts open. */
  readonly firstOpen: boolean;
}

/** The notes of a patient, or the one of a document, each opening in place. Nothing without notes. */
export function PatientNotes({ context, group, firstOpen }: PatientNotesProps): ReactNode {
  const hasNotes = useWorkbench((state) => state.catalog?.notes !== undefined);
  const listed = useSettings((settings) => settings.notesListed);
  const [offset, setOffset] = useState(0);
  const body = hasNotes ? { context, group, offset, limit: PAGE_SIZE } : undefined;
  const { data, error } = useQuery(jobQuery(useJobKey(), listNotes, body));
  if (error) return <Notice tone="danger">{messageOf(error)}</Notice>;
  if (!data) return null;
  const { total, notes } = data;
  return (
    <section className={styles.notes} aria-label="Notes">
      <header>
        <h3>
          {total === 0 ? (
            `The job has no note of this ${context}`
          ) : (
            <button
              type="button"
              aria-expanded={listed}
              onClick={() => useSettings.setState({ notesListed: !listed })}
            >
              {listed ? (
                <ChevronDown size={14} aria-hidden />
              ) : (
                <ChevronRight size={14} aria-hidden />
              )}
              {counted(total, 'note')}
            </button>
          )}
        </h3>
        {listed && total > PAGE_SIZE && (
          <>
            <span role="status">
              {formatCount(offset + 1)}–{formatCount(offset + notes.length)}
            </span>
            <Button small disabled={offset === 0} onClick={() => setOffset(offset - PAGE_SIZE)}>
              Earlier
            </Button>
            <Button
              small
              disabled={offset + PAGE_SIZE >= total}
              onClick={() => setOffset(offset + PAGE_SIZE)}
            >
              Later
            </Button>
          </>
        )}
      </header>
      <ul hidden={!listed}>
        {notes.map((note, i) => (
          <ListedNote key={note.position} note={note} startsOpen={listed && firstOpen && i === 0} />
        ))}
      </ul>
    </section>
  );
}
