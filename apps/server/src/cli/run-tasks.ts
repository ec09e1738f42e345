import type { TaskReport } from '@nlpql/api';
import { counted, formatCount, resultLeavesOf } from '@nlpql/evaluator';
import type { Compilation } from '@nlpql/evaluator';
import type { CachedJob } from '../engine/cached-job.ts';
import { runTasks } from '../engine/tasks.ts';
import { NotesJob } from '../notes/notes-job.ts';
import { ProgressLine, share } from './progress-line.ts';
import { say } from './terminal.ts';

/** Runs the file's tasks on the job's notes, if it has any, with progress on standard error. */
export async function runTasksOf(
  job: CachedJob,
  source: string,
): Promise<{ job: CachedJob; tasks: TaskReport[] }> {
  if (!(job.reader instanceof NotesJob)) return { job, tasks: [] };
  const line = new ProgressLine();
  try {
    return await runTasks(job, source, {
      onProgress: ({ notes, totalNotes }) =>
        line.show(`Running tasks: ${share(notes, totalNotes)}${counted(notes, 'note')}`),
    });
  } finally {
    line.clear();
  }
}

export function notesRead(notes: number, cutFrom: number | undefined): string {
  return cutFrom === undefined
    ? counted(notes, 'note')
    : `only the first ${formatCount(notes)} of ${counted(cutFrom, 'note')}, because of limit`;
}

/** Says where each task's results come from, and which counts `limit` has cut short. */
export function tellOfTasks(tasks: readonly TaskReport[], { defines }: Compilation): void {
  for (const task of tasks) {
    if (task.state === 'stored')
      say(`${task.name} takes the job's ${counted(task.results, 'stored result')}.`);
    if (task.state !== 'run') continue;
    const found = `${counted(task.results, 'result')} for ${counted(task.patients, 'patient')}`;
    const how = task.cached ? ' (from the cache)' : '';
    say(`${task.name} was run on ${notesRead(task.notes, task.cutFrom)}: ${found}${how}.`);
  }
  const cut = new Set(
    tasks.flatMap((task) => (task.state === 'run' && task.cutFrom && task.name) || []),
  );
  for (const { name, kind, clause } of defines) {
    if (
      kind === 'expression' &&
      clause &&
      resultLeavesOf(clause).some(({ feature }) => cut.has(feature))
    )
      say(`${name} is cut short by limit: it rests on a task that read only some of its notes.`);
  }
}
