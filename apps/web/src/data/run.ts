import { call, refreshJob } from '@nlpql/api';
import { settleNow } from '../state/source.ts';
import { useWorkbench } from '../state/workbench.ts';
import { queryClient } from './client.ts';
import { noteRun } from './last-run.ts';
import { resumeTasks } from './tasks.ts';

/** Has the server forget what it knows of the open job, then asks everything on screen again. */
export async function runAgain(): Promise<void> {
  settleNow();
  resumeTasks();
  const { job } = useWorkbench.getState();
  if (job === undefined) return;
  const fresh = await call(refreshJob, { params: { job } });
  noteRun(fresh.version);
  const last = queryClient.getQueryData<typeof fresh>(['job-version', job]);
  queryClient.setQueryData(['job-version', job], fresh);
  if (last?.version === fresh.version)
    await queryClient.invalidateQueries({ queryKey: ['job', job] });
}
