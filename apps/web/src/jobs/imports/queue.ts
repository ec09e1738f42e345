import { create } from 'zustand';
import { queryClient } from '../../data/client.ts';
import { setJob } from '../../state/navigation.ts';
import { upload } from './upload.ts';
import type { ImportOptions, Progress, Summary } from './upload.ts';

export type Outcome =
  | { readonly progress: Progress }
  | { readonly summary: Summary }
  | { readonly error: unknown };

export interface Import {
  readonly file: File;
  readonly options: ImportOptions;
  readonly outcome: Outcome;
  readonly cancel: () => void;
}

interface Queue {
  readonly current: Import | undefined;
  readonly waiting: readonly File[];
}

/** Files are imported one at a time, since each may raise a question. */
export const useImports = create<Queue>(() => ({ current: undefined, waiting: [] }));

async function refreshJobs(): Promise<void> {
  await queryClient.invalidateQueries({ queryKey: ['jobs'] });
  await queryClient.invalidateQueries({ queryKey: ['job-version'] });
}

export function startImport(file: File, options: ImportOptions = {}): void {
  const controller = new AbortController();
  const { signal } = controller;
  const show = (outcome: Outcome): void => {
    if (signal.aborted) return;
    useImports.setState({ current: { file, options, outcome, cancel: () => controller.abort() } });
  };
  show({ progress: { step: 'uploading', done: 0 } });
  void upload(file, options, { signal, onProgress: (progress) => show({ progress }) })
    .then(
      (summary) => {
        show({ summary });
        if (summary.jobs[0]) setJob(summary.jobs[0].id);
      },
      (error: unknown) => show({ error }),
    )
    .then(refreshJobs);
}

/** Ends the current import, cancelling it if it runs, and starts the next. */
export function nextImport(): void {
  const { current, waiting } = useImports.getState();
  const [next, ...others] = waiting;
  current?.cancel();
  useImports.setState({ current: undefined, waiting: others });
  if (next) startImport(next);
}

export function queueImports(files: readonly File[]): void {
  useImports.setState(({ waiting }) => ({ waiting: [...waiting, ...files] }));
  if (!useImports.getState().current) nextImport();
}
