import { resultId, type StoredResult } from '@nlpql/evaluator';
import { TASK_OWNER } from '@nlpql/evaluator/documents';
import { expect, it } from 'vitest';
import { describeStores, keptBy, putJob } from '../../test/stores.ts';
import { MARK } from './mark.ts';
import type { JobReader, Store } from './store.ts';

const row = (_id: unknown, subject: string, more = {}) => ({
  _id,
  nlpql_feature: 'A',
  subject,
  ...more,
});

async function stored(store: Store, job: string) {
  const results: StoredResult[] = [];
  for await (const result of (await store.open(job)).scan('A')) results.push(result);
  return results;
}

/** Adds a file's rows. Those without an `_id` get the same made ones in every file, as in an import. */
async function add(store: Store, id: string, rows: StoredResult[]) {
  const writer = await store.createJob({ id, name: 'added', add: true });
  await writer.add(
    rows.map((each, i) => ({
      result: { ...each, job_id: id, _id: each._id ?? { $oid: String(i).padStart(24, '0') } },
      madeId: each._id === undefined,
    })),
  );
  await writer.prepare();
  await writer.commit();
  return writer.repeats;
}

describeStores('adding results to a job', (test) => {
  it('adds what is new, keeps the name, and adds nothing the second time', async () => {
    const oid = 'a'.repeat(24);
    await putJob(test.store, { id: '1', name: 'Ward' }, [
      row({ $oid: oid }, 'p'),
      row(5, 'q', { value: 1 }),
    ]);
    const file = [row(oid, 'p'), row('5', 'q', { value: '1.0', more: 'columns' }), row('b', 'r')];
    expect(await add(test.store, '1', file)).toBe(2);
    expect(await add(test.store, '1', file)).toBe(3);
    expect((await stored(test.store, '1')).map(resultId)).toEqual(['5', oid, 'b']);
    expect((await test.store.jobs()).jobs).toEqual([{ id: '1', name: 'Ward', origin: 'imported' }]);
  });

  it('keeps a different result that has the same _id, once', async () => {
    await add(test.store, '2', [row('x', 'p')]);
    expect(await add(test.store, '2', [row('x', 'q')])).toBe(0);
    expect(await add(test.store, '2', [row('x', 'q')])).toBe(1);
    expect(await keptBy(test.store, '2', 'A')).toEqual(['p', 'q']);
  });

  it('knows its results again when another job has the same ids', async () => {
    const file = [row('t1', 'p'), row('t2', 'q')];
    await add(test.store, 'first', file);
    expect([await add(test.store, 'twin', file), await add(test.store, 'twin', file)]).toEqual([
      0, 2,
    ]);
    expect(await stored(test.store, 'first')).toHaveLength(2);
    expect(await stored(test.store, 'twin')).toHaveLength(2);
  });

  it('matches results without an _id by content, each once', async () => {
    const said = (sentence: string) =>
      row(undefined, 'p', { sentence, at: { $date: '2024-01-02T00:00:00Z' } });
    expect(await add(test.store, '3', [said('a'), said('a')])).toBe(0);
    expect(await add(test.store, '3', [said('b')])).toBe(0);
    expect(await add(test.store, '3', [said('b'), said('a'), said('a')])).toBe(3);
    expect(await add(test.store, '3', [said('a'), said('a'), said('a')])).toBe(2);
    expect((await stored(test.store, '3')).map(({ sentence }) => String(sentence)).sort()).toEqual([
      'a',
      'a',
      'a',
      'b',
    ]);
  });

  it('takes several additions at once to a job that does not exist yet', async () => {
    const parts = ['a', 'b', 'c', 'd'].map((part) => [
      row(part, part),
      row('shared', 's'),
      row(undefined, `${part}2`),
    ]);
    const repeats = await Promise.all(parts.map((part) => add(test.store, '4', part)));
    expect(repeats.map(String).sort().join()).toBe('0,1,1,1');
    expect(
      (await stored(test.store, '4'))
        .map(({ subject }) => String(subject))
        .sort()
        .join(),
    ).toBe('a,a2,b,b2,c,c2,d,d2,s');
  });

  it('shows nothing of an addition before its commit, or after an abort', async () => {
    await add(test.store, '5', [row('5a', 'p')]);
    const writer = await test.store.createJob({ id: '5', add: true });
    await writer.add([{ result: row('5b', 'q', { job_id: '5' }) }]);
    await writer.prepare();
    expect(await keptBy(test.store, '5', 'A')).toEqual(['p']);
    await writer.abort();
    expect(await keptBy(test.store, '5', 'A')).toEqual(['p']);
  });

  it('shows no mark, not even one that came in the file', async () => {
    await putJob(test.store, '6', [row('6a', 'p', { [MARK]: { change: 'c', id: '6a' } })]);
    expect(await stored(test.store, '6')).toEqual([row('6a', 'p', { job_id: '6' })]);
  });

  it("writes a task's results under their own ids, into a job that had none", async () => {
    const write = async (job: JobReader, ...ids: string[]) => {
      async function* documents() {
        yield* ids.map((id) => row(id, id, { job_id: '7', owner: TASK_OWNER }));
      }
      return test.store.writeResults(job, [{ name: 'A', task: true, documents: documents() }]);
    };
    const empty = { id: '7', version: '', features: async () => new Map() } as unknown as JobReader;
    await write(empty, 'n1', 'n2');
    await add(test.store, '7', [row('n3', 'n3')]);
    expect(await write(await test.store.open('7'), 'n2', 'n3', 'n4')).toEqual([
      { name: 'A', written: 3, replaced: 2, others: 1 },
    ]);
    expect((await stored(test.store, '7')).map(resultId)).toEqual(['n2', 'n3', 'n4']);
    await test.store.deleteJob('7');
  });
});
