import { ApiError } from '@nlpql/api';
import { counted } from '@nlpql/evaluator';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { Button } from '../../components/button.tsx';
import { Dialog } from '../../components/dialog.tsx';
import { messageOf, Notice } from '../../components/states.tsx';
import { askedOptions } from './asked-options.ts';
import { ImportSummary } from './import-summary.tsx';
import styles from './imports.module.css';
import { OptionsForm } from './options-form.tsx';
import { nextImport, startImport, useImports } from './queue.ts';
import type { Import } from './queue.ts';
import type { Progress } from './upload.ts';

const ALL_FLAGS = ['job', 'encoding', 'date-order', 'decimal-mark'];

const cancel = <Button onClick={nextImport}>Cancel</Button>;

function Running({ file, progress }: { file: File; progress: Progress }): ReactNode {
  const { step, done, results } = progress;
  const label = step === 'uploading' ? 'Step 1 of 2: uploading' : 'Step 2 of 2: reading results';
  return (
    <Dialog
      title={`Importing ${file.name}`}
      description="Nothing is stored until the whole file has been read."
      onClose={nextImport}
      actions={cancel}
      insistent
    >
      <div className={styles.step}>
        <span>{label}</span>
        <span className="muted number">
          {results !== undefined && `${counted(results, 'result')}, `}
          {Math.floor(done * 100)}%
        </span>
      </div>
      <progress className={styles.progress} aria-label={label} value={done} />
    </Dialog>
  );
}

function Refused({ file, options: tried, error }: Import & { error: unknown }): ReactNode {
  const { text, flags } = askedOptions(messageOf(error));
  // Leave to replace was given for one job, and must be asked again for another.
  const [options, setOptions] = useState<Import['options']>({ ...tried, replace: undefined });
  const [all, setAll] = useState(false);
  const conflict = error instanceof ApiError && error.kind === 'conflict';
  const replacing = conflict && options.job === tried.job;
  const retry = (replace: boolean | undefined): void => startImport(file, { ...options, replace });
  const shown = all ? ALL_FLAGS : conflict ? ['job'] : flags;
  const question = conflict || flags.length > 0;
  return (
    <Dialog
      insistent
      title={
        conflict
          ? 'This job already exists'
          : question
            ? `How should ${file.name} be read?`
            : `${file.name} was not imported`
      }
      description={
        conflict ? `Replacing overwrites every job that has results in ${file.name}.` : undefined
      }
      onClose={nextImport}
      onSubmit={() => retry(options.job === tried.job ? tried.replace : undefined)}
      actions={
        <>
          {!all && (
            <Button variant="quiet" className={styles.moreOptions} onClick={() => setAll(true)}>
              More options
            </Button>
          )}
          {cancel}
          {replacing ? (
            <Button key="replace" variant="danger" onClick={() => retry(true)}>
              Replace the job
            </Button>
          ) : (
            <Button type="submit" variant="primary">
              {question ? 'Import' : 'Try again'}
            </Button>
          )}
        </>
      }
    >
      <Notice tone={question ? 'warning' : 'danger'}>{text}</Notice>
      {shown.length > 0 && <OptionsForm options={options} flags={shown} onChange={setOptions} />}
    </Dialog>
  );
}

export function ImportDialog(): ReactNode {
  const current = useImports((state) => state.current);
  if (!current) return null;
  const { file, options, outcome } = current;
  if ('progress' in outcome) return <Running file={file} progress={outcome.progress} />;
  if ('error' in outcome) return <Refused {...current} error={outcome.error} />;
  const doubt = outcome.summary.notes.find((note) => askedOptions(note).flags.length > 0);
  const reconsider = (): void =>
    useImports.setState({
      current: { ...current, options: { ...options, replace: true }, outcome: { error: doubt } },
    });
  return (
    <Dialog
      title={`Imported ${file.name}`}
      onClose={nextImport}
      actions={
        <>
          {doubt && <Button onClick={reconsider}>Import again…</Button>}
          <Button variant="primary" onClick={nextImport}>
            Done
          </Button>
        </>
      }
    >
      <ImportSummary summary={outcome.summary} />
    </Dialog>
  );
}
