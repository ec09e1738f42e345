import { call, writeResults } from '@nlpql/api';
import { counted, listed } from '@nlpql/evaluator';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { Button } from '../../components/button.tsx';
import { FeatureChip } from '../../components/chip.tsx';
import { Dialog } from '../../components/dialog.tsx';
import { Notice } from '../../components/states.tsx';
import { queryClient } from '../../data/client.ts';
import { useSettings } from '../../state/settings.ts';
import { useWorkbench } from '../../state/workbench.ts';

export function WriteDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [{ job = '', source, compilation }] = useState(useWorkbench.getState);
  const names = compilation.defines.flatMap(({ name, kind, clause }) =>
    kind === 'expression' && clause ? name : [],
  );
  const { mutate, data, error, isPending } = useMutation({
    mutationFn: () =>
      call(writeResults, {
        params: { job },
        body: { source, tuples: useSettings.getState().tuples },
      }),
    onSettled: () => queryClient.invalidateQueries({ queryKey: ['job-version'] }),
  });
  if (data) {
    return (
      <Dialog
        title={`Written into job ${job}`}
        onClose={onClose}
        actions={
          <Button variant="primary" onClick={onClose}>
            Done
          </Button>
        }
      >
        {data.defines.map(({ name, written, replaced, others }) => (
          <p key={name}>
            <FeatureChip name={name} /> {counted(written, 'result')} written
            {replaced > 0 && `, in place of ${counted(replaced, 'earlier result')}`}.
            {others > 0 &&
              ` Left as they were: ${counted(others, 'result')} of that name that the workbench did not write.`}
          </p>
        ))}
        {data.skipped.length > 0 && (
          <Notice tone="warning">
            Not written, because of errors: {listed(data.skipped, 'and')}.
          </Notice>
        )}
      </Dialog>
    );
  }
  return (
    <Dialog
      title={`Write results into job ${job}?`}
      description="Each row becomes a result labelled with its define’s name. What the workbench wrote for that define before is replaced; nothing else is touched."
      onClose={onClose}
      actions={
        <>
          <Button onClick={onClose} disabled={isPending}>
            Cancel
          </Button>
          <Button
            variant="primary"
            disabled={isPending || names.length === 0}
            onClick={() => mutate()}
          >
            {isPending ? 'Writing…' : 'Write'}
          </Button>
        </>
      }
    >
      <p>
        {names.length > 0
          ? `This writes ${listed(names, 'and')}.`
          : 'This file has no expression that can run.'}
      </p>
      {error && <Notice tone="danger">{error.message}</Notice>}
    </Dialog>
  );
}
