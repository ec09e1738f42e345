import * as api from '@nlpql/api';
import { expect, it } from 'vitest';
import { importNotes } from '../src/notes/import-notes.ts';
import { notesOf, phenotype, serveNotes, WARD } from './notes.ts';
import { describeStores, putJob } from './stores.ts';

const MORE = notesOf([['p7', 'Fever.', { report_id: 'm1' }]]);
const MANY = notesOf(
  Array.from({ length: 1200 }, (_, i) => [`q${i}`, 'Fever.', { report_id: `q${i}` }]),
);

describeStores('importing notes', (test) => {
  it('takes a table with the columns that the caller names', async () => {
    const { call, ids } = await serveNotes(test);
    const query = { fileName: 'ward 5.csv', columns: '{"subject":"MRN","report_text":"Story"}' };
    const lines = [];
    for await (const line of await call(api.importNotes, {
      query,
      body: new Blob(['MRN,Story\n007,Has a fever.\n8,\n']),
    }))
      lines.push(line);
    expect(lines.at(-1)).toMatchObject({
      summary: { job: 'ward-5', notes: 1, patients: 1, leftOut: [{ count: 1 }] },
    });
    expect(await ids('ward-5', phenotype(), 'hasFever')).toEqual(['007']);
    for (const columns of ['[', '{"patient":"MRN"}'])
      await expect(
        call(api.importNotes, { query: { columns }, body: new Blob(['a']) }),
      ).rejects.toMatchObject({ kind: 'invalid-input' });
  });

  it('adds each note once, and replaces only when asked', async () => {
    const { put, ids, store } = await serveNotes(test);
    await put('a', WARD);
    await expect(put('a', MORE)).rejects.toMatchObject({ kind: 'conflict' });
    await expect(store.createJob({ id: 'a' })).rejects.toMatchObject({ kind: 'conflict' });
    expect(await put('a', [...WARD, ...MORE], { add: true })).toMatchObject({ notes: 1 });
    expect(await put('a', MORE, { add: true })).toMatchObject({ notes: 0 });
    await expect(put('a', notesOf([['p9', 'Another fever.']]), { add: true })).rejects.toThrow(
      'report_id n1',
    );
    expect(await ids('a', phenotype(), 'hasFever')).toEqual(['p1', 'p4', 'p7']);
    await put('a', MORE, { replace: true });
    expect(await ids('a', phenotype(), 'hasFever')).toEqual(['p7']);
  });

  it("leaves a job's results when its notes are replaced, and its notes when its results are", async () => {
    const { put, counts, store, call } = await serveNotes(test);
    await putJob(store, 'b', [{ nlpql_feature: 'old', subject: 'p1' }]);
    await expect(put('b', WARD)).rejects.toMatchObject({ kind: 'conflict' });
    await put('b', WARD, { replace: true });
    const source = `${phenotype()} define x: where old AND hasFever;`;
    expect(await counts('b', source)).toMatchObject({ x: 1 });
    await putJob(store, 'b', [{ nlpql_feature: 'old', subject: 'p2' }]);
    expect(await counts('b', source)).toMatchObject({ x: 0, hasFever: 2 });
    await call(api.renameJob, { params: { job: 'b' }, body: { name: 'Both' } });
    expect((await store.jobs()).jobs.filter(({ id }) => id === 'b')).toMatchObject([
      { name: 'Both', notes: 6 },
    ]);
    await call(api.deleteJob, { params: { job: 'b' } });
    await expect(store.open('b')).rejects.toMatchObject({ kind: 'not-found' });
  });

  it('keeps the old notes whole when an import fails or is cancelled', async () => {
    const { put, ids, store } = await serveNotes(test);
    await put('c', WARD);
    function* failing() {
      yield MANY;
      throw new Error('A bad line');
    }
    await expect(importNotes(store, failing(), { job: 'c', replace: true })).rejects.toThrow(
      'A bad line',
    );
    await expect(importNotes(store, failing(), { job: 'never' })).rejects.toThrow('A bad line');
    await expect(put('c', MANY, { add: true, signal: AbortSignal.abort() })).rejects.toMatchObject({
      name: 'AbortError',
    });
    expect(await ids('c', phenotype(), 'hasFever')).toEqual(['p1', 'p4']);
    expect((await store.jobs()).jobs.map(({ id }) => id)).not.toContain('never');
  });

  it('joins imports that add at the same time, and never stores a note twice', async () => {
    const { put, call } = await serveNotes(test);
    await Promise.all([WARD, MORE, MANY].map((notes) => put('d', notes, { add: true })));
    expect((await call(api.getJob, { params: { job: 'd' } })).notes?.count).toBe(1207);
    await Promise.allSettled([MANY, MANY].map((notes) => put('e', notes, { add: true })));
    expect((await call(api.getJob, { params: { job: 'e' } })).notes?.count).toBe(1200);
  });
});
