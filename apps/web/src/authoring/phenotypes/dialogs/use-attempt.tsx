import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Notice } from '../../../components/states.tsx';

interface Attempt {
  readonly attempt: (work: () => Promise<unknown>) => void;
  /** Says why the last attempt failed. */
  readonly failure: ReactNode;
}

/** Runs a dialog's actions, one at a time. */
export function useAttempt(): Attempt {
  const { mutate, isPending, error } = useMutation({
    mutationFn: (work: () => Promise<unknown>) => work(),
  });
  return {
    attempt: (work) => isPending || mutate(work),
    failure: error && <Notice tone="danger">{error.message}</Notice>,
  };
}
