import { useState } from 'react';
import type { ReactNode } from 'react';
import { Button } from '../../components/button.tsx';
import { Dialog } from '../../components/dialog.tsx';
import { Field } from '../../components/field.tsx';
import { useJobs } from '../../data/queries.ts';
import styles from './imports.module.css';
import { titleOf } from './picked-files.ts';
import { nextImport, startImport } from './queue.ts';
import type { Import } from './queue.ts';

type Choice = 'add' | 'replace' | 'new';

const ACTIONS = { add: 'Add to the job', replace: 'Replace the job', new: 'Import' };

export function JobExistsDialog({ job, ...current }: Import & { job: string }): ReactNode {
  const { files, preview, options } = current;
  const [choice, setChoice] = useState<Choice>('add');
  const [newId, setNewId] = useState('');
  const jobs = useJobs().data?.jobs ?? [];
  const holds = preview?.holds ?? 'results';
  const isUnmarked = holds === 'results' && jobs.some((each) => each.id === job && each.unmarked);
  const loss = isUnmarked
    ? 'Every row under this id will go, whoever wrote it.'
    : `The job’s ${holds} are deleted for good, and these take their place.`;
  const choices: Record<Choice, readonly [title: string, hint: string]> = {
    add: [`Add to job ${job}`, `The job keeps what it has, and gains the ${holds} that it lacks.`],
    replace: [
      `Replace the ${holds} of job ${job}`,
      holds === 'results' && options.job === undefined
        ? `${loss} Any other job in the import is replaced too.`
        : loss,
    ],
    new: ['Import as a new job', `Job ${job} stays as it is.`],
  };
  const submit = (): void =>
    startImport(current, {
      ...options,
      job: choice === 'new' ? newId.trim() : options.job,
      add: choice === 'add' || undefined,
      replace: choice === 'replace' || undefined,
    });
  return (
    <Dialog
      insistent
      title={`Job ${job} already exists`}
      description={`Where should the ${holds} of ${titleOf(files)} go?`}
      onClose={nextImport}
      onSubmit={submit}
      actions={
        <>
          <Button onClick={nextImport}>Cancel</Button>
          <Button type="submit" variant={choice === 'replace' ? 'danger' : 'primary'}>
            {holds === 'notes' && choice === 'replace' ? 'Replace the notes' : ACTIONS[choice]}
          </Button>
        </>
      }
    >
      <div role="radiogroup" aria-label="Where they go" className={styles.choices}>
        {Object.entries(choices).map(([value, [title, hint]]) => (
          <label key={value}>
            <input
              type="radio"
              name="choice"
              checked={choice === value}
              onChange={() => setChoice(value as Choice)}
            />
            <strong>{title}</strong> <span>{hint}</span>
          </label>
        ))}
      </div>
      {choice === 'new' && (
        <Field label="Job id">
          <input
            required
            pattern=".*\S.*"
            maxLength={200}
            autoComplete="off"
            value={newId}
            onChange={({ target }) => setNewId(target.value)}
          />
        </Field>
      )}
    </Dialog>
  );
}
