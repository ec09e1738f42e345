import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readTasksIn } from '@nlpql/evaluator';
import fc from 'fast-check';
import { afterAll, expect, it, vi } from 'vitest';
import { fuzz } from '../../../../../testing/fuzz.ts';
import { notesOf } from '../../../test/notes.ts';
import { scratchFolder } from '../../../test/scratch.ts';
import type { NoteSet } from '../note-set.ts';
import { temporaryNotes } from '../storage/temporary-notes.ts';
import { NO_COHORTS } from './cohorts.ts';
import { OutputCache } from './output-cache.ts';
import { recipeOf } from './recipe.ts';
import type { TaskOutput } from './task-output.ts';
import { TaskRunner } from './task-runner.ts';
import { TaskPool } from './task-pool.ts';

const pool = new TaskPool(1);
afterAll(() => pool.close());

const setOf = (texts: readonly string[]) =>
  temporaryNotes([notesOf(texts.map((text, i) => [`p${i % 7}`, text]))], new Date());

function recipesOf(notes: NoteSet, source: string) {
  return [...readTasksIn(source).values()].map((plan) => {
    if (plan.state !== 'run') throw new Error(JSON.stringify(plan));
    return recipeOf(plan, notes.fingerprint, NO_COHORTS);
  });
}

const finder = (notes: NoteSet, ...terms: string[]) =>
  recipesOf(notes, `define X: Clarity.TermFinder({ termset: ${JSON.stringify(terms)} });`);

const rowsOf = (output: TaskOutput) =>
  Array.from(output.rows.notes, (note, row) => [
    note,
    output.line(row),
    ...Object.values(output.rows.columns).map(({ codes, values }) => values[codes[row]!]),
  ]);

it('gives after any edits of the terms what a fresh run gives', async () => {
  const TERMS = ['fever', 'high fever', 'temp', 'T', 'mass', 'café', 'shock', 'shock wave', 'b/p'];
  const word = fc.constantFrom(
    ...TERMS,
    'no',
    '101.2',
    '3 cm',
    '.',
    '\n',
    'and',
    'T99',
    'cafe\u0301',
  );
  const texts = fc.array(
    fc.array(word, { minLength: 1, maxLength: 8 }).map((words) => words.join(' ')),
    { minLength: 1, maxLength: 30, size: 'max' },
  );
  const terms = fc.subarray(TERMS, { minLength: 1 }).map((some) => JSON.stringify(some));
  const excluded = fc.subarray(TERMS, { maxLength: 1 }).map((some) => JSON.stringify(some));
  const file = fc.tuple(terms, terms, excluded).map(
    ([a, b, no]) => `
      define A: Clarity.ProviderAssertion({ termset: ${a}, excluded_termset: ${no} });
      define V: Clarity.ValueExtraction({ termset: ${a} });
      define M: Clarity.MeasurementFinder({ termset: ${b} });
      define P: Clarity.TermProximityTask({ termset1: ${a}, termset2: ${b}, word_distance: 3 });
      define Two: Clarity.TermFinder({ termset: ${a} });
      define Two: Clarity.ValueExtraction({ termset: ${b} });`,
  );
  const property = fc.asyncProperty(
    texts,
    fc.array(file, { minLength: 2, maxLength: 3 }),
    async (all, files) => {
      const notes = await setOf(all);
      const edited = new TaskRunner({ pool });
      for (const source of files) {
        const recipes = recipesOf(notes, source);
        const [after, fresh] = [
          await edited.run({ notes }, recipes),
          await new TaskRunner({ pool }).run({ notes }, recipes),
        ];
        for (const { fingerprint } of recipes)
          expect(rowsOf(after.get(fingerprint)!.output)).toEqual(
            rowsOf(fresh.get(fingerprint)!.output),
          );
      }
    },
  );
  await fc.assert(property, fuzz({ numRuns: 25 }));
});

it('reads only the notes that may hold a changed term', async () => {
  const notes = await setOf(
    Array.from({ length: 2000 }, (_, i) => (i % 100 === 0 ? 'Fever and SOB.' : 'Fever.')),
  );
  const runner = new TaskRunner({ pool });
  const read = async (...terms: string[]) => {
    let total = 0;
    const outputs = await runner.run({ notes }, finder(notes, ...terms), {
      onProgress: ({ totalNotes }) => (total = totalNotes),
    });
    return [total, [...outputs.values()][0]!.output.kept.length];
  };
  expect(await read('fever')).toEqual([2000, 2000]);
  expect(await read('fever', 'SOB')).toEqual([20, 2020]);
  expect(await read('fever')).toEqual([0, 2000]);
});

it('shares a run between callers, and stops it when the last one leaves', async () => {
  const notes = await setOf(Array.from({ length: 8000 }, () => 'Fever.'));
  const workspace = scratchFolder();
  const runner = new TaskRunner({ pool, workspace });
  const target = { notes, storedAs: 'job' };
  const leaving = (...terms: string[]) => {
    const caller = new AbortController();
    return runner.run(target, finder(notes, ...terms), {
      signal: caller.signal,
      onProgress: ({ notes: done }) => done > 0 && caller.abort(),
    });
  };
  const lines = vi.spyOn(notes, 'lines');
  await expect(leaving('fever')).rejects.toMatchObject({ name: 'AbortError' });
  const cache = join(workspace, 'task-cache');
  await vi.waitFor(() => expect(readdirSync(cache, { recursive: true })).toHaveLength(1), 20_000);
  expect(lines.mock.calls.length).toBeLessThan(8);
  lines.mockClear();
  const [left, stayed] = await Promise.allSettled([
    leaving('fever'),
    runner.run(target, finder(notes, 'fever')),
  ]);
  expect([left.status, stayed.status, lines.mock.calls.length]).toEqual([
    'rejected',
    'fulfilled',
    16,
  ]);
  await runner.cache.close();
});

it('keeps the cache on disk within its bound', async () => {
  const notes = await setOf(Array.from({ length: 100 }, () => 'Fever and cough and rash.'));
  const workspace = scratchFolder();
  const [size] = [
    ...(await new TaskRunner({ pool }).run({ notes }, finder(notes, 'fever'))).values(),
  ].map(({ output }) => output.file.size);
  const runner = new TaskRunner({ pool, cache: new OutputCache(workspace, 2.5 * size!) });
  for (const term of ['fever', 'cough', 'rash'])
    await runner.run({ notes, storedAs: 'job' }, finder(notes, term));
  await runner.cache.close();
  expect(readdirSync(join(workspace, 'task-cache'), { recursive: true })).toHaveLength(1 + 2);
});

it('refuses a note with more mentions than the limit, by name', async () => {
  const notes = await setOf(['Fever.', 'fever '.repeat(50_001)]);
  const near =
    'define X: Clarity.TermProximityTask({ termset1: "fever", termset2: "fever", word_distance: 100 });';
  for (const recipes of [finder(notes, 'fever'), recipesOf(notes, near)]) {
    await expect(new TaskRunner({ pool }).run({ notes }, recipes)).rejects.toMatchObject({
      kind: 'limit',
      message: expect.stringContaining('stopped at note n2'),
    });
  }
});
