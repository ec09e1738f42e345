import { create } from 'zustand';
import { queryClient } from '../../data/client.ts';
import { setJob } from '../../state/navigation.ts';
import type { PickedFile } from './picked-files.ts';
import { recognise } from './recognise.ts';
import type { Batch } from './recognise.ts';
import { uploadImport } from './upload.ts';
import type { ImportOptions, Progress, Summary, Watch } from './upload.ts';

export type Stage =
  | { readonly kind: 'running'; readonly progress: Progress }
  /** Notes wait for the user to check their columns. */
  | { readonly kind: 'checking' }
  | { readonly kind: 'refused'; readonly error: unknown }
  | { readonly kind: 'imported'; readonly summary: Summary };

export interface Import extends Batch {
  readonly options: ImportOptions;
  readonly stage: Stage;
  readonly cancel: () => void;
}

interface Queue {
  readonly current: Import | undefined;
  readonly waiting: readonly Batch[];
}

/** Batches are imported one at a time, since each may raise a question. */
export const useImports = create<Queue>(() => ({ current: undefined, waiting: [] }));

async function refreshJobs(): Promise<void> {
  await queryClient.invalidateQueries({ queryKey: ['jobs'] });
  await queryClient.invalidateQueries({ queryKey: ['job-version'] });
}

export function checkNotes({ files, preview }: Batch, options: ImportOptions): void {
  const notes = preview && { ...preview, holds: 'notes' as const };
  const stage = { kind: 'checking' } as const;
  useImports.setState({ current: { files, preview: notes, options, stage, cancel: () => {} } });
}

function begin(batch: Batch, options: ImportOptions): void {
  if (batch.preview?.holds === 'notes') checkNotes(batch, options);
  else startImport(batch, options);
}

/** Imports a batch, after finding out what it holds if that is not known yet. */
export function startImport({ files, preview }: Batch, options: ImportOptions): void {
  const controller = new AbortController();
  const { signal } = controller;
  const cancel = (): void => controller.abort();
  const show = (stage: Stage): void => {
    if (!signal.aborted)
      useImports.setState({ current: { files, preview, options, stage, cancel } });
  };
  const watch: Watch = { signal, onProgress: (progress) => show({ kind: 'running', progress }) };
  async function work(): Promise<void> {
    if (!preview) {
      const [first, ...others] = await recognise(files, options, watch);
      if (signal.aborted || !first) return;
      useImports.setState(({ waiting }) => ({ waiting: [...others, ...waiting] }));
      return begin(first, options);
    }
    const summary = await uploadImport(preview.holds, files, options, watch).finally(
      () => void refreshJobs(),
    );
    show({ kind: 'imported', summary });
    const job = 'job' in summary ? summary.job : summary.jobs[0]?.id;
    if (job !== undefined) setJob(job);
  }
  watch.onProgress({ step: 'uploading', done: 0 });
  work().catch((error: unknown) => show({ kind: 'refused', error }));
}

/** Ends the current import, cancelling it if it runs, and starts the next. */
export function nextImport(): void {
  const { current, waiting } = useImports.getState();
  const [next, ...others] = waiting;
  current?.cancel();
  useImports.setState({ current: undefined, waiting: others });
  if (next) begin(next, {});
}

export function queueImport(files: readonly PickedFile[]): void {
  if (files.length === 0) return;
  useImports.setState(({ waiting }) => ({ waiting: [...waiting, { files }] }));
  if (!useImports.getState().current) nextImport();
}
