import type { ReactNode } from 'react';
import { Dialog } from '../../components/dialog.tsx';
import { Failed, Loading } from '../../components/states.tsx';
import { showNote } from '../../state/navigation.ts';
import type { NoteTarget } from '../../state/workbench.ts';
import { NoteText } from './note-text.tsx';
import { useNote, whenWritten } from './use-note.ts';

/** A whole note, scrolled to the sentence that opened it. */
export function NoteDialog({ target }: { target: NoteTarget }): ReactNode {
  const { data, error } = useNote(target);
  const note = data?.note;
  const about = note && [
    `Patient ${note.subject}`,
    note.report_type,
    whenWritten(note),
    note.source,
  ];
  return (
    <Dialog
      wide
      tall
      title={`Note ${target.reportId}`}
      description={about?.filter(Boolean).join(' · ')}
      onClose={() => showNote(undefined)}
    >
      {data ? (
        <NoteText whole={data} target={target} />
      ) : error ? (
        <Failed error={error} />
      ) : (
        <Loading />
      )}
    </Dialog>
  );
}
