import type { FailureDetail, ImportOption } from '@nlpql/api';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { Button } from '../../components/button.tsx';
import { Dialog } from '../../components/dialog.tsx';
import { messageOf, Notice } from '../../components/states.tsx';
import styles from './imports.module.css';
import { OptionsForm } from './options-form.tsx';
import { titleOf } from './picked-files.ts';
import { checkNotes, nextImport, startImport } from './queue.ts';
import type { Import } from './queue.ts';
import type { ImportOptions } from './upload.ts';

const ALL_OPTIONS: readonly ImportOption[] = ['job', 'encoding', 'dateOrder', 'decimalMark'];

interface RefusedProps extends Import {
  readonly error: unknown;
  readonly detail: FailureDetail | undefined;
}

export function RefusedDialog({ error, detail, ...current }: RefusedProps): ReactNode {
  const { files, preview, options: tried } = current;
  const notOurs = detail?.cause === 'job-not-ours' ? detail : undefined;
  const needed = detail?.cause === 'needs-option' ? detail : undefined;
  const [options, setOptions] = useState<ImportOptions>({
    ...tried,
    job: notOurs?.freeId ?? tried.job,
  });
  const [all, setAll] = useState(false);
  const asked: ImportOption[] = needed ? [needed.option] : notOurs ? ['job'] : [];
  const name = titleOf(files);
  // Leave to replace was given for one job, and must be asked again for another.
  const chosen =
    options.job === tried.job ? options : { ...options, add: undefined, replace: undefined };
  return (
    <Dialog
      insistent
      title={
        needed
          ? `How should ${name} be read?`
          : `${name} ${/ and | files$/.test(name) ? 'were' : 'was'} not imported`
      }
      onClose={nextImport}
      onSubmit={() => startImport(current, chosen)}
      actions={
        <>
          {!all && (
            <Button variant="quiet" className={styles.moreOptions} onClick={() => setAll(true)}>
              More options
            </Button>
          )}
          {preview && preview.columns.length > 0 && (
            <Button onClick={() => checkNotes(current, chosen)}>
              {preview.holds === 'notes' ? 'Choose columns' : 'Read as notes'}
            </Button>
          )}
          <Button onClick={nextImport}>Cancel</Button>
          <Button type="submit" variant="primary">
            {detail ? 'Import' : 'Try again'}
          </Button>
        </>
      }
    >
      <Notice tone={detail ? 'warning' : 'danger'}>{needed?.question ?? messageOf(error)}</Notice>
      {(all || asked.length > 0) && (
        <OptionsForm options={options} shown={all ? ALL_OPTIONS : asked} onChange={setOptions} />
      )}
    </Dialog>
  );
}
