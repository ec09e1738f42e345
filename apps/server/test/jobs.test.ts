import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import * as api from '@nlpql/api';
import { expect, it } from 'vitest';
import { describeStores, keptBy, putJob, rowsOf, serveStore } from './stores.ts';

const one = (subject: string) => [{ nlpql_feature: 'A', subject, report_id: 'r' }];
const lines = (job_id: string, ...subjects: string[]) =>
  subjects
    .map((subject) => JSON.stringify({ _id: subject, job_id, nlpql_feature: 'A', subject }))
    .join('\n');

describeStores('keeping jobs', (test) => {
  const ids = async () => (await test.store.jobs()).jobs.map(({ id }) => id);

  it('shows nothing of a job before its commit, or after an abort', async () => {
    const writer = await test.store.createJob({ id: 'half' });
    await writer.add([{ result: { _id: 'x', job_id: 'half', ...one('p')[0] } }]);
    await writer.prepare();
    expect(await ids()).toEqual([]);
    await writer.abort();
    await expect(test.store.open('half')).rejects.toMatchObject({ kind: 'not-found' });
  });

  it('replaces a job only when asked', async () => {
    await putJob(test.store, { id: '7' }, one('old'));
    await expect(putJob(test.store, { id: '7' }, one('new'))).rejects.toMatchObject({
      kind: 'conflict',
    });
    expect(await keptBy(test.store, '7', 'A')).toEqual(['old']);
    await putJob(test.store, { id: '7', replace: true }, one('new'));
    expect(await keptBy(test.store, '7', 'A')).toEqual(['new']);
  });

  it('lets only one of two imports take an id', async () => {
    const writers = [
      await test.store.createJob({ id: 'race' }),
      await test.store.createJob({ id: 'race' }),
    ];
    for (const [i, writer] of writers.entries()) {
      await writer.add([{ result: { _id: `race${i}`, job_id: 'race', ...one(`p${i}`)[0] } }]);
      await writer.prepare();
    }
    await writers[0]!.commit();
    await expect(writers[1]!.commit()).rejects.toMatchObject({ kind: 'conflict' });
    await writers[1]!.abort();
    expect(await keptBy(test.store, 'race', 'A')).toEqual(['p0']);
  });

  it.each(['../../up', '__proto__', '$where', '<script>', 'a.b c'])(
    'keeps, renames and deletes the job %s',
    async (job) => {
      const { call } = await serveStore(test.store);
      await putJob(test.store, job, one('p'));
      await call(api.renameJob, { params: { job }, body: { name: '$name' } });
      expect((await call(api.listJobs, {})).jobs).toContainEqual({
        id: job,
        name: '$name',
        origin: 'imported',
      });
      expect(await keptBy(test.store, job, 'A')).toEqual(['p']);
      await call(api.deleteJob, { params: { job } });
      expect(await ids()).not.toContain(job);
      await expect(call(api.deleteJob, { params: { job } })).rejects.toMatchObject({
        kind: 'not-found',
      });
    },
  );

  it('imports an upload, keeps no copy of it, and takes the same results as a second job', async () => {
    const { call, workspace } = await serveStore(test.store);
    const upload = async (text: string, query = {}) => {
      let last;
      for await (last of await call(api.importJobs, {
        query: { fileName: 'a.jsonl', ...query },
        body: new Blob([text]),
      }));
      return last;
    };
    const text = lines('up', '1', '10', '2');
    expect(await upload(text)).toMatchObject({ summary: { jobs: [{ id: 'up', results: 3 }] } });
    await expect(upload(text)).rejects.toMatchObject({ kind: 'conflict' });
    await expect(upload(`${text}\n{"cut`, { replace: true })).rejects.toMatchObject({
      kind: 'invalid-input',
    });
    await upload(text, { job: 'twin' });
    const prefix = test.kind === 'mongodb' ? 'twin:' : '';
    const rows = (id: string) => rowsOf(test.store, id, 'define result: where A;');
    expect(await rows('up')).toEqual(['1', '10', '2'].map((id) => [id, [[`A:${id}`]]]));
    expect(await rows('twin')).toEqual(['1', '10', '2'].map((id) => [id, [[`A:${prefix}${id}`]]]));
    await expect.poll(() => readdirSync(join(workspace.dir, '.uploads'))).toEqual([]);
  });
});
