import { useMutation } from '@tanstack/react-query';
import { Play } from 'lucide-react';
import { useEffect } from 'react';
import type { ReactNode } from 'react';
import { Button } from '../components/button.tsx';
import { Spinner } from '../components/states.tsx';
import { toastError } from '../components/toast.tsx';
import { runAgain } from '../data/run.ts';

const SHORTCUT = /Mac|iPad/.test(navigator.userAgent) ? '⌘ Enter' : 'Ctrl+Enter';

export function RunButton(): ReactNode {
  const { mutate: run, isPending } = useMutation({ mutationFn: runAgain, onError: toastError });
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (
        event.key !== 'Enter' ||
        !(event.ctrlKey || event.metaKey) ||
        event.shiftKey ||
        event.altKey
      )
        return;
      // Captured, because the editor would insert a line.
      event.preventDefault();
      event.stopPropagation();
      if (!event.repeat) run();
    };
    addEventListener('keydown', onKey, { capture: true });
    return () => removeEventListener('keydown', onKey, { capture: true });
  }, [run]);
  return (
    <Button
      variant="primary"
      icon={isPending ? undefined : Play}
      title={`Read the job afresh and answer again (${SHORTCUT})`}
      aria-keyshortcuts="Control+Enter Meta+Enter"
      aria-busy={isPending}
      onClick={() => run()}
    >
      {isPending && <Spinner />}
      Run
    </Button>
  );
}
