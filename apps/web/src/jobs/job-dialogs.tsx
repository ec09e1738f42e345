import { ApiError, call, deleteJob, renameJob } from '@nlpql/api';
import type { Job } from '@nlpql/api';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { Button } from '../components/button.tsx';
import { Dialog } from '../components/dialog.tsx';
import { Field } from '../components/field.tsx';
import { Notice } from '../components/states.tsx';
import { toast } from '../components/toast.tsx';
import { queryClient } from '../data/client.ts';
import { useJobs } from '../data/queries.ts';
import { setJob } from '../state/navigation.ts';

interface JobDialogProps {
  readonly job: Job;
  readonly onClose: () => void;
}

export function RenameJobDialog({ job, onClose }: JobDialogProps): ReactNode {
  const [name, setName] = useState(job.name ?? '');
  const renaming = useMutation({
    mutationFn: () => call(renameJob, { params: { job: job.id }, body: { name } }),
    onSuccess: () => queryClient.invalidateQueries({ queryKey: ['jobs'] }).then(onClose),
  });
  return (
    <Dialog
      title="Rename the job"
      description={`Its id stays ${job.id}, so links to it keep working.`}
      onClose={onClose}
      onSubmit={() => renaming.mutate()}
      actions={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button
            type="submit"
            variant="primary"
            disabled={name.trim() === '' || renaming.isPending}
          >
            Rename
          </Button>
        </>
      }
    >
      <Field label="Name">
        <input
          value={name}
          maxLength={100}
          autoComplete="off"
          onChange={({ target }) => setName(target.value)}
        />
      </Field>
      {renaming.error && <Notice tone="danger">{renaming.error.message}</Notice>}
    </Dialog>
  );
}

export function DeleteJobDialog({ job, onClose }: JobDialogProps): ReactNode {
  const other = useJobs().data?.jobs.find(({ id }) => id !== job.id);
  const deletion = useMutation({
    mutationFn: () => call(deleteJob, { params: { job: job.id } }),
    onSuccess: async () => {
      onClose();
      toast(`Deleted job ${job.id}.`);
      await queryClient.invalidateQueries({ queryKey: ['jobs'] });
      setJob(other?.id, { replace: true });
    },
  });
  const isRefused = deletion.error instanceof ApiError && deletion.error.kind === 'forbidden';
  return (
    <Dialog
      title={`Delete job ${job.id}?`}
      description={`Its ${job.notes ? 'notes and results' : 'results'} are removed for good. The file that they came from, your phenotypes and your reviews stay.`}
      onClose={onClose}
      actions={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button
            variant="danger"
            disabled={deletion.isPending || isRefused}
            onClick={() => deletion.mutate()}
          >
            Delete the job
          </Button>
        </>
      }
    >
      {job.unmarked && (
        <Notice tone="warning">
          Every row under id {job.id} will go, including any that ClarityNLP or someone else added.
          An earlier version imported this job, so the workbench cannot tell whose they are.
        </Notice>
      )}
      {deletion.error && <Notice tone="danger">{deletion.error.message}</Notice>}
    </Dialog>
  );
}
