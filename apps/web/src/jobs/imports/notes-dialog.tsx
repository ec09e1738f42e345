import { NOTE_FIELDS } from '@nlpql/api';
import type { ImportPreview, NoteField } from '@nlpql/api';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { Button } from '../../components/button.tsx';
import { Dialog } from '../../components/dialog.tsx';
import { Field } from '../../components/field.tsx';
import { Notice } from '../../components/states.tsx';
import styles from './notes-dialog.module.css';
import { titleOf } from './picked-files.ts';
import { nextImport, startImport } from './queue.ts';
import type { Import } from './queue.ts';

const LABELS: Readonly<Record<NoteField, string>> = {
  subject: 'Patient',
  report_id: 'Note id',
  report_date: 'Date',
  report_type: 'Type',
  source: 'Source',
  report_text: 'Text',
};

type Chosen = ImportPreview['chosen'];

interface TableProps {
  readonly preview: ImportPreview;
  readonly chosen: Chosen;
  readonly onChange: (chosen: Chosen) => void;
}

/** The first notes, each field under the select that chooses its column. */
function FirstNotes({ preview: { columns, rows }, chosen, onChange }: TableProps): ReactNode {
  const cell = (row: (typeof rows)[number], field: NoteField): string | undefined => {
    const text = chosen[field] ? row[chosen[field]] : undefined;
    return columns.length === 0 && field === 'report_date' ? text?.slice(0, 10) : text;
  };
  const fields = NOTE_FIELDS.filter(
    (field) => columns.length > 0 || rows.some((row) => cell(row, field)),
  );
  return (
    <table className={styles.notes} aria-label="The first notes">
      <thead>
        <tr>
          {fields.map((field) => (
            <th key={field} scope="col" data-field={field}>
              {columns.length === 0 ? (
                LABELS[field]
              ) : (
                <Field label={LABELS[field]}>
                  <select
                    required={field === 'report_text'}
                    value={chosen[field] ?? ''}
                    onChange={({ target }) => onChange({ ...chosen, [field]: target.value })}
                  >
                    <option value="">{field === 'report_text' ? 'Choose…' : 'None'}</option>
                    {columns.map((name) => (
                      <option key={name} value={name}>
                        {name}
                      </option>
                    ))}
                  </select>
                </Field>
              )}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, n) => (
          <tr key={n}>
            {fields.map((field) => (
              <td key={field}>
                <span>{cell(row, field)}</span>
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function descriptionOf({ layout, columns }: ImportPreview): string {
  if (layout === 'text files') {
    return 'Each text file is one note. Its patient is its subfolder, or else its own name.';
  }
  if (layout) return `These are notes in the ${layout} layout. The first few are below.`;
  if (columns.length === 0) return 'These look like notes, though the first few cannot be shown.';
  return 'These look like notes. Check which column holds what: the first few rows are below.';
}

export function NotesDialog(current: Import & { preview: ImportPreview }): ReactNode {
  const { files, preview, options } = current;
  const [chosen, setChosen] = useState({ ...preview.chosen, ...options.columns });
  const [job, setJob] = useState(options.job ?? '');
  const hasColumns = preview.columns.length > 0;
  const submit = (): void => {
    // A layout's field may rest on two columns, so only what the user changed is sent for one.
    const named = NOTE_FIELDS.filter(
      (field) => !preview.layout || (chosen[field] ?? '') !== (preview.chosen[field] ?? ''),
    );
    const columns = Object.fromEntries(named.map((field) => [field, chosen[field] ?? '']));
    const id = job.trim() || undefined;
    startImport(current, {
      ...options,
      ...(id !== options.job && { job: id, add: undefined, replace: undefined }),
      columns: hasColumns && named.length > 0 ? columns : undefined,
    });
  };
  return (
    <Dialog
      wide
      insistent
      title={`Import notes from ${titleOf(files)}`}
      description={descriptionOf(preview)}
      onClose={nextImport}
      onSubmit={submit}
      actions={
        <>
          <Button onClick={nextImport}>Cancel</Button>
          <Button type="submit" variant="primary">
            Import notes
          </Button>
        </>
      }
    >
      {(hasColumns || preview.rows.length > 0) && (
        <FirstNotes preview={preview} chosen={chosen} onChange={setChosen} />
      )}
      {hasColumns && !chosen.subject && (
        <Notice tone="warning">
          With no Patient column, each note counts as a patient of its own.
        </Notice>
      )}
      <div className={styles.job}>
        <Field label="Job id" hint="To add these notes to a job that you have, give its id.">
          <input
            maxLength={200}
            autoComplete="off"
            placeholder="Named after the file"
            value={job}
            onChange={({ target }) => setJob(target.value)}
          />
        </Field>
      </div>
    </Dialog>
  );
}
