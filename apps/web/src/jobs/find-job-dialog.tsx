import type { Job } from '@nlpql/api';
import { counted } from '@nlpql/evaluator';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { Dialog } from '../components/dialog.tsx';
import { Field } from '../components/field.tsx';
import { VirtualList } from '../components/virtual-list.tsx';
import { setJob } from '../state/navigation.ts';
import styles from './jobs.module.css';

/** For a database with more jobs than a menu holds. */
export function FindJobDialog({
  jobs,
  onClose,
}: {
  jobs: readonly Job[];
  onClose: () => void;
}): ReactNode {
  const [text, setText] = useState('');
  const wanted = text.trim().toLowerCase();
  const found = jobs.filter(({ id, name = '' }) => `${id} ${name}`.toLowerCase().includes(wanted));
  const open = (job: Job | undefined): void => {
    if (!job) return;
    onClose();
    setJob(job.id);
  };
  return (
    <Dialog
      title="Find a job"
      onClose={onClose}
      onSubmit={() => open(found.find(({ id }) => id === text.trim()) ?? found[0])}
    >
      <Field label="Id or name" hint={counted(found.length, 'job')}>
        <input
          type="search"
          autoComplete="off"
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
      </Field>
      <VirtualList
        count={found.length}
        rowHeight={32}
        className={styles.jobs}
        role="group"
        aria-label="Jobs"
      >
        {(index) => (
          <button type="button" onClick={() => open(found[index])}>
            Job {found[index]?.id} <span className="muted">{found[index]?.name}</span>
          </button>
        )}
      </VirtualList>
    </Dialog>
  );
}
