import { call, createIndex, getIndex } from '@nlpql/api';
import { useMutation } from '@tanstack/react-query';
import { Zap } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { Button } from '../../components/button.tsx';
import { CodeBlock } from '../../components/code-block.tsx';
import { CopyButton } from '../../components/copy-button.tsx';
import { Dialog } from '../../components/dialog.tsx';
import { messageOf, Notice } from '../../components/states.tsx';
import { toast } from '../../components/toast.tsx';
import { queryClient } from '../../data/client.ts';
import { useJobQuery } from '../../data/job-query.ts';

function IndexDialog(props: { command: string; onClose: () => void }): ReactNode {
  const creation = useMutation({
    mutationFn: () => call(createIndex, {}),
    onSuccess: async ({ created }) => {
      if (!created) return;
      toast('The index is ready.');
      props.onClose();
      await queryClient.invalidateQueries({
        predicate: ({ queryKey }) => queryKey.includes(getIndex.path),
      });
    },
  });
  const refused = creation.data?.created === false;
  const command = creation.data?.command ?? props.command;
  return (
    <Dialog
      wide
      title="Speed up this job with an index"
      description="Without an index, MongoDB reads the whole collection for every answer. Building one changes no result, but takes disk space and loads the database for a while."
      onClose={props.onClose}
      actions={
        <Button
          variant="primary"
          disabled={creation.isPending || refused}
          onClick={() => creation.mutate()}
        >
          {creation.isPending ? 'Creating the index…' : 'Create the index'}
        </Button>
      }
    >
      {refused && (
        <Notice tone="warning">
          This account may only read. Give the command to an administrator.
        </Notice>
      )}
      {creation.error && <Notice tone="danger">{messageOf(creation.error)}</Notice>}
      <CodeBlock label="The command for mongosh" text={command} />
      <div>
        <CopyButton text={() => command}>Copy for mongosh</CopyButton>
      </div>
    </Dialog>
  );
}

export function IndexHint(): ReactNode {
  const { data } = useJobQuery(getIndex, null);
  const [open, setOpen] = useState(false);
  if (!data?.advised) return null;
  return (
    <>
      <Button small icon={Zap} onClick={() => setOpen(true)}>
        Faster with an index
      </Button>
      {open && <IndexDialog command={data.command ?? ''} onClose={() => setOpen(false)} />}
    </>
  );
}
