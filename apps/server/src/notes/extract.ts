import { serialize } from 'node:v8';
import type { RunnableTask } from '@nlpql/evaluator';
import { noteFilter } from '@nlpql/tasks';
import type { Note } from '@nlpql/tasks';
import { storedJobId } from '../import/job-id.ts';
import type { FileTasks } from './bind-tasks.ts';
import { idPrefixOf } from './result-document.ts';
import { inBlocks } from './storage/in-blocks.ts';
import type { NoteBatches } from './storage/in-blocks.ts';
import { encodeNote } from './storage/note-block.ts';
import type { ExtractBlock } from './tasks/work.ts';
import type { TaskPool } from './tasks/task-pool.ts';

/** What one task has done so far. */
export interface TaskTally {
  readonly task: RunnableTask;
  results: number;
  notes: number;
  /** The notes that it would have read without `limit`. */
  unlimited: number;
  isCut: boolean;
}

export interface ExtractOptions {
  readonly job: string;
  /** Each result's `inserted_date`. */
  readonly date: Date;
  readonly pool: TaskPool;
  /** Called with the patients who have results, some more than once. */
  readonly onPatient?: (subject: string) => void;
}

/** For each of the task's statements, whether it reads a note. It keeps the tally of notes. */
function chooser(tally: TaskTally, { cohorts }: FileTasks): (note: Note) => boolean[] {
  const { parts, limit = Infinity } = tally.task;
  const tests = parts.map((part) => {
    const [takes, members] = [noteFilter(part.documentSets), part.cohorts.map(cohorts.membersOf)];
    return (note: Note) => members.every(({ has }) => has(note)) && takes(note);
  });
  const taken = parts.map(() => 0);
  return (note) => {
    const fits = tests.map((test) => test(note));
    const reads = fits.map((fit, i) => fit && (taken[i] = (taken[i] ?? 0) + 1) <= limit);
    if (fits.includes(true)) tally.unlimited++;
    if (reads.includes(true)) tally.notes++;
    tally.isCut ||= fits.some((fit, i) => fit && !reads[i]);
    return reads;
  };
}

/**
 * Runs a file's tasks on notes as they arrive, and keeps none of them. `lines` gives the results
 * as JSON lines, in `_id` order; `tallies` is complete when it ends.
 */
export function extractResults(
  file: FileTasks,
  batches: NoteBatches,
  { job, date, pool, onPatient }: ExtractOptions,
): { lines: AsyncGenerator<Uint8Array>; tallies: TaskTally[] } {
  const tasks = [...file.plans.values()].filter((plan) => plan.state === 'run');
  const tallies = tasks.map((task) => ({ task, results: 0, notes: 0, unlimited: 0, isCut: false }));
  const choosers = tallies.map((tally) => chooser(tally, file));
  const specs = JSON.stringify(tasks.map(({ parts }) => parts.map(({ spec }) => spec)));
  const statements = tasks.flatMap(({ parts }) => parts);
  let idPrefix: string | undefined;
  let position = 0;

  function blockOf(notes: Note[]): ExtractBlock | undefined {
    const first = position;
    position += notes.length;
    const prefix = (idPrefix ??= idPrefixOf(
      job,
      notes.slice(0, 1).map(encodeNote)[0]?.checksum ?? 0,
    ));
    const reads = notes.map((note) => choosers.flatMap((choose) => choose(note)));
    if (!reads.some((each) => each.includes(true))) return undefined;
    const wanted = statements.map((_, i) => Uint8Array.from(reads, (each) => (each[i] ? 1 : 0)));
    const headings = tasks.map((task) => ({
      ...file.headingOf(task),
      job: storedJobId(job),
      idPrefix: prefix,
    }));
    return { specs, wanted, notes: serialize(notes), first, headings, date: date.toISOString() };
  }

  async function* blocks(): AsyncGenerator<ExtractBlock> {
    for await (const notes of inBlocks(batches)) {
      const block = blockOf(notes.splice(0));
      if (block) yield block;
    }
  }

  async function* lines(): AsyncGenerator<Uint8Array> {
    for await (const found of pool.inOrder(blocks(), (block) => pool.run('extract', block))) {
      for (const [i, tally] of tallies.entries()) tally.results += found.counts[i] ?? 0;
      for (const subject of found.patients) onPatient?.(subject);
      yield* found.pieces;
    }
  }

  return { lines: lines(), tallies };
}
