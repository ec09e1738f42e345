import { call, deleteNotes } from '@nlpql/api';
import type { Job } from '@nlpql/api';
import { counted } from '@nlpql/evaluator';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Button } from '../components/button.tsx';
import { Dialog } from '../components/dialog.tsx';
import { Notice } from '../components/states.tsx';
import { toast } from '../components/toast.tsx';
import { queryClient } from '../data/client.ts';

/** For a job of ClarityNLP's own, which cannot be deleted here, though notes added to it can. */
export function DeleteNotesDialog({ job, onClose }: { job: Job; onClose: () => void }): ReactNode {
  const { mutate, isPending, error } = useMutation({
    mutationFn: () => call(deleteNotes, { params: { job: job.id } }),
    onSuccess: async () => {
      onClose();
      toast(`Deleted the notes of job ${job.id}.`);
      await queryClient.invalidateQueries({
        predicate: ({ queryKey: [kind] }) => kind === 'jobs' || kind === 'job-version',
      });
    },
  });
  const actions = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="danger" disabled={isPending} onClick={() => mutate()}>
        Delete the notes
      </Button>
    </>
  );
  const description = `This removes ${counted(job.notes ?? 0, 'imported note')} for good. The job’s stored results stay.`;
  return (
    <Dialog title={`Delete the notes of job ${job.id}?`} {...{ description, actions, onClose }}>
      {error && <Notice tone="danger">{error.message}</Notice>}
    </Dialog>
  );
}
