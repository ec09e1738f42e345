import { setImmediate as yieldTurn } from 'node:timers/promises';
import { countMarks, marked } from '../note-set.ts';
import type { NoteSet } from '../note-set.ts';
import { OutputBuilder } from './output-builder.ts';
import { OutputCache } from './output-cache.ts';
import { planReading } from './reading-plan.ts';
import type { Recipe } from './recipe.ts';
import { coverageOf, Selections, unionOf } from './selection.ts';
import { TaskOutput } from './task-output.ts';
import { TaskPool } from './task-pool.ts';

const NOTES_COPIED_AT_ONCE = 10_000;

export interface TaskProgress {
  readonly notes: number;
  readonly totalNotes: number;
}

export interface RunOptions {
  /** Stops this caller's wait. The work itself stops when nobody is waiting for it. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: TaskProgress) => void;
}

export interface RunnerOptions {
  /** Where the task cache is kept. Without it, the cache lasts as long as the process. */
  readonly workspace?: string;
  readonly pool?: TaskPool;
  readonly cache?: OutputCache;
}

/** The notes to read, and the job under which outputs are saved, if the notes are stored. */
export interface RunTarget {
  readonly notes: NoteSet;
  readonly storedAs?: string;
}

/** One reading of the notes, for the tasks that were asked for together. */
interface Pass {
  readonly controller: AbortController;
  /** One for each caller that is waiting. */
  readonly listeners: Set<() => void>;
  readonly fingerprints: readonly string[];
  outputs: Promise<TaskOutput[]>;
  progress: TaskProgress;
}

/** Runs tasks on stored notes, each only if its output is neither known nor on its way. */
export class TaskRunner {
  readonly pool: TaskPool;
  readonly cache: OutputCache;
  readonly selections: Selections;
  private readonly passes = new Map<string, Pass>();

  constructor({
    workspace,
    pool = new TaskPool(),
    cache = new OutputCache(workspace),
  }: RunnerOptions) {
    this.pool = pool;
    this.cache = cache;
    this.selections = new Selections(this.pool);
  }

  /** The outputs by fingerprint. `cached` is false for those that had to be waited for. */
  async run(
    target: RunTarget,
    recipes: readonly Recipe[],
    { signal, onProgress }: RunOptions = {},
  ): Promise<Map<string, { output: TaskOutput; cached: boolean }>> {
    signal?.throwIfAborted();
    const answers = new Map<string, { output: TaskOutput; cached: boolean }>();
    const missing = new Map<string, Recipe>();
    for (const recipe of recipes) {
      const output = this.cache.get(target.storedAs, recipe.fingerprint);
      if (output) answers.set(recipe.fingerprint, { output, cached: true });
      else missing.set(recipe.fingerprint, recipe);
    }
    const unstarted = [...missing.values()].filter((each) => !this.passes.has(each.fingerprint));
    if (unstarted.length > 0) this.start(target, unstarted);
    const passes = [...new Set([...missing.keys()].flatMap((key) => this.passes.get(key) ?? []))];
    const sum = (key: keyof TaskProgress): number =>
      passes.reduce((total, { progress }) => total + progress[key], 0);
    const listener = (): void =>
      onProgress?.({ notes: sum('notes'), totalNotes: sum('totalNotes') });
    for (const pass of passes) pass.listeners.add(listener);
    let stop = (): void => undefined;
    try {
      const outputs = await new Promise<TaskOutput[][]>((resolve, reject) => {
        stop = () => reject(signal?.reason);
        signal?.addEventListener('abort', stop);
        Promise.all(passes.map((pass) => pass.outputs)).then(resolve, reject);
      });
      for (const output of outputs.flat())
        answers.set(output.fingerprint, { output, cached: false });
      return answers;
    } finally {
      signal?.removeEventListener('abort', stop);
      for (const pass of passes) {
        pass.listeners.delete(listener);
        if (pass.listeners.size === 0) this.end(pass);
      }
    }
  }

  async close(): Promise<void> {
    const passes = [...new Set(this.passes.values())];
    for (const pass of passes) this.end(pass);
    await Promise.allSettled(passes.map(({ outputs }) => outputs));
    await Promise.all([this.pool.close(), this.cache.close()]);
  }

  private start(target: RunTarget, recipes: readonly Recipe[]): void {
    const pass: Pass = {
      controller: new AbortController(),
      listeners: new Set(),
      fingerprints: recipes.map(({ fingerprint }) => fingerprint),
      outputs: Promise.resolve([]),
      progress: { notes: 0, totalNotes: 0 },
    };
    pass.outputs = this.read(target, recipes, pass.controller.signal, (progress) => {
      pass.progress = progress;
      for (const listener of pass.listeners) listener();
    });
    for (const fingerprint of pass.fingerprints) this.passes.set(fingerprint, pass);
  }

  private end(pass: Pass): void {
    pass.controller.abort();
    for (const key of pass.fingerprints) if (this.passes.get(key) === pass) this.passes.delete(key);
  }

  private async read(
    { notes, storedAs }: RunTarget,
    recipes: readonly Recipe[],
    signal: AbortSignal,
    tell: (progress: TaskProgress) => void,
  ): Promise<TaskOutput[]> {
    const { cache, pool } = this;
    const runs = [];
    try {
      for (const recipe of recipes) {
        const selections = [];
        for (const part of recipe.parts)
          selections.push(await this.selections.of(notes, part, signal));
        const relatives = await cache.startingWith(storedAs, recipe.family);
        const { wanted, earlier } = planReading(notes, recipe, selections, relatives);
        const file = await cache.create(storedAs);
        const content = {
          fingerprint: recipe.fingerprint,
          specs: recipe.parts.map(({ spec }) => spec),
          coverage: coverageOf(selections),
        };
        runs.push({ content, wanted, file, builder: new OutputBuilder(file, earlier) });
        await yieldTurn(undefined, { signal });
      }
      const specs = JSON.stringify(runs.map(({ content }) => content.specs));
      const allWanted = runs.flatMap(({ wanted }) => wanted);
      const toRead = unionOf(allWanted);
      const progress = { notes: 0, totalNotes: countMarks(toRead) };
      tell({ ...progress });
      const blocks = pool.inOrder(notes.blocksOf(marked(toRead)), async (positions) => {
        const wanted = allWanted.map((marks) => Uint8Array.from(positions, (at) => marks[at] ?? 0));
        const lines = await notes.lines(positions, signal);
        return {
          positions,
          found: await pool.run('find', { specs, wanted, lines, positions }, signal),
        };
      });
      for await (const { positions, found } of blocks) {
        signal.throwIfAborted();
        for (const [i, rows] of found.entries()) runs[i]?.builder.add(rows);
        progress.notes += positions.length;
        tell({ ...progress });
      }
      for (let note = 0; note < notes.count; note += NOTES_COPIED_AT_ONCE) {
        for (const { builder } of runs) builder.copyBefore(note);
        await yieldTurn(undefined, { signal });
      }
      const outputs = runs.map(({ content, builder, file }) =>
        TaskOutput.finish({ ...content, rows: builder.finish() }, file),
      );
      for (const output of outputs) cache.put(storedAs, output);
      return outputs;
    } catch (error) {
      for (const { file } of runs) await cache.discard(file);
      throw error;
    }
  }
}
