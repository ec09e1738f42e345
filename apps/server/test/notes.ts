import * as api from '@nlpql/api';
import type { Note } from '@nlpql/tasks';
import { onTestFinished } from 'vitest';
import { importNotes, type NotesImport } from '../src/notes/import-notes.ts';
import { FileNotes } from '../src/notes/storage/file-notes.ts';
import { MongoNotes } from '../src/notes/storage/mongo-notes.ts';
import { StoreWithNotes } from '../src/notes/store-with-notes.ts';
import { TaskPool } from '../src/notes/tasks/task-pool.ts';
import { MongoStore } from '../src/stores/mongo/mongo-store.ts';
import { scratchFolder } from './scratch.ts';
import { serveStore, type TestStore } from './stores.ts';

export function notesOf(
  rows: readonly (readonly [subject: string, text: string, rest?: Partial<Note>])[],
): Note[] {
  return rows.map(([subject, report_text, rest], i) => ({
    subject,
    report_id: `n${i + 1}`,
    report_date: `2024-01-${String((i % 28) + 1).padStart(2, '0')}T00:00:00Z`,
    report_type: 'Nursing',
    source: 'test',
    report_text,
    ...rest,
  }));
}

export const WARD = notesOf([
  ['p1', 'Patient has a fever. Temp 101.2 today. Reports dyspnea on exertion.'],
  ['p2', 'Denies fever. Temp 98.6. Complains of SOB at night.'],
  ['p3', 'Mother had a fever. Temp 250.', { report_type: 'Radiology' }],
  ['p1', '😀 Fever again, and dyspnea.'],
  ['p4', 'Fever since Monday with SOB. Temp 102.'],
  ['p5', 'Nothing to report.'],
]);

export const phenotype = (dyspnea = '"dyspnea"') => `
termset Fever: ["fever", "pyrexia"];
termset Dyspnea: [${dyspnea}];
termset Temp: ["temp"];
define hasFever: Clarity.ProviderAssertion({ termset: [Fever] });
define hasDyspnea: Clarity.ProviderAssertion({ termset: [Dyspnea] });
define Temperature: Clarity.ValueExtraction({ termset: [Temp], minimum_value: "96", maximum_value: "106" });
define final sick: where hasFever AND hasDyspnea AND Temperature.value >= 100.4;
`;

/** One thread for a whole test file: from source, each takes a while to start. */
const pool = new TaskPool(1);

/** The API over the suite's store with its notes, until the running test ends. */
export async function serveNotes(test: TestStore, workspace = scratchFolder()) {
  const notes =
    test.store instanceof MongoStore
      ? new MongoNotes(test.store.connection)
      : new FileNotes(test.place);
  const store = new StoreWithNotes(test.store, notes, { workspace, pool });
  onTestFinished(() => store.services.runner.cache.close());
  const { call } = await serveStore(store, { allowWrite: true });
  return {
    store,
    call,
    workspace,
    put: (job: string, all: readonly Note[], options?: Partial<NotesImport>) =>
      importNotes(store, [all], { job, ...options }),
    run: async (job: string, source: string, signal?: AbortSignal) => {
      const progress = [];
      for await (const line of await call(
        api.runTasks,
        { params: { job }, body: { source } },
        { signal },
      )) {
        if ('progress' in line) progress.push(line.progress);
        else return { ...line, progress };
      }
      throw new Error('No answer');
    },
    ids: async (job: string, source: string, leaf: string) => {
      const body = { context: 'patient', where: { leaf }, tasks: { source } } as const;
      return (await call(api.listGroups, { params: { job }, body })).groups.map(({ id }) => id);
    },
    counts: async (job: string, source: string) => {
      const { defines } = await call(api.getCounts, { params: { job }, body: { source } });
      return Object.fromEntries(defines.map(({ name, groups }) => [name, groups]));
    },
  };
}
