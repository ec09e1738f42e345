import { ApiError } from '@nlpql/api';
import { counted } from '@nlpql/evaluator';
import type { ReactNode } from 'react';
import { Button } from '../../components/button.tsx';
import { Dialog } from '../../components/dialog.tsx';
import { ImportSummary } from './import-summary.tsx';
import styles from './imports.module.css';
import { JobExistsDialog } from './job-exists-dialog.tsx';
import { NotesDialog } from './notes-dialog.tsx';
import { titleOf } from './picked-files.ts';
import { nextImport, useImports } from './queue.ts';
import type { Import } from './queue.ts';
import { RefusedDialog } from './refused-dialog.tsx';
import type { Progress, Summary } from './upload.ts';

function Running({ files, preview, progress }: Import & { progress: Progress }): ReactNode {
  const { step, done, count } = progress;
  const unit = preview?.holds === 'notes' ? 'note' : 'result';
  const steps = { uploading: 'Step 1 of 2: uploading', importing: `Step 2 of 2: reading ${unit}s` };
  const label = preview ? steps[step] : 'Looking at the first rows';
  return (
    <Dialog
      title={`Importing ${titleOf(files)}`}
      description="Nothing is stored until everything has been read."
      onClose={nextImport}
      actions={<Button onClick={nextImport}>Cancel</Button>}
      insistent
    >
      <div className={styles.step}>
        <span>{label}</span>
        <span className="muted number">
          {count !== undefined && `${counted(count, unit)}, `}
          {Math.floor(done * 100)}%
        </span>
      </div>
      <progress aria-label={label} value={done} />
    </Dialog>
  );
}

function Imported({ summary, ...current }: Import & { summary: Summary }): ReactNode {
  const { files, options } = current;
  // Importing again replaces the job, which must then hold nothing but these files.
  const inDoubt = summary.doubts?.includes('encoding') && !options.add;
  const reconsider = (): void => {
    const question = 'Text that is not UTF-8 was read as Windows-1252. Give the right encoding.';
    const detail = { cause: 'needs-option', option: 'encoding', question } as const;
    const stage = { kind: 'refused', error: new ApiError('usage', question, { detail }) } as const;
    useImports.setState({ current: { ...current, options: { ...options, replace: true }, stage } });
  };
  return (
    <Dialog
      title={`Imported ${titleOf(files)}`}
      onClose={nextImport}
      actions={
        <>
          {inDoubt && <Button onClick={reconsider}>Import again…</Button>}
          <Button variant="primary" onClick={nextImport}>
            Done
          </Button>
        </>
      }
    >
      <ImportSummary summary={summary} />
    </Dialog>
  );
}

export function ImportDialog(): ReactNode {
  const current = useImports((state) => state.current);
  if (!current) return null;
  const { stage, preview } = current;
  switch (stage.kind) {
    case 'running':
      return <Running {...current} progress={stage.progress} />;
    case 'checking':
      return preview && <NotesDialog key={titleOf(current.files)} {...current} preview={preview} />;
    case 'imported':
      return <Imported {...current} summary={stage.summary} />;
    case 'refused': {
      const detail = stage.error instanceof ApiError ? stage.error.detail : undefined;
      return detail?.cause === 'job-exists' ? (
        <JobExistsDialog {...current} job={detail.job} />
      ) : (
        <RefusedDialog {...current} error={stage.error} detail={detail} />
      );
    }
  }
}
