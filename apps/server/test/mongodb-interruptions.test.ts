import { compile, featureLeaf } from '@nlpql/evaluator';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import type { MongoStore } from '../src/stores/mongo/mongo-store.ts';
import { writeResults } from '../src/write/write-results.ts';
import { emptyStore, leftovers, patients, rawPatients } from './mongo-rows.ts';
import { startTestMongod, type TestMongod } from './mongod.ts';
import { hasMongod, keptBy, putJob } from './stores.ts';

const VALUES = [1, 2, 3].map((value) => ({ nlpql_feature: 'T', subject: `p${value}`, value }));

async function write(store: MongoStore, test: string, name = 'A') {
  const compilation = compile(`define ${name}: where T.value ${test};`, { assumeFeatures: true });
  return writeResults(store, { job: await store.open('1'), compilation });
}

const imported = (store: MongoStore) => putJob(store, '1', patients('a', 'b'));
const written = (store: MongoStore) => putJob(store, '1', VALUES).then(() => write(store, '< 3'));
const seen = (store: MongoStore) =>
  keptBy(store, '1', 'A').catch((error) =>
    error.kind === 'not-found' ? [] : Promise.reject(error),
  );

describe.skipIf(!hasMongod)('a change to a job in MongoDB', () => {
  let mongod: TestMongod;
  beforeAll(
    async () =>
      void (mongod = await startTestMongod({ args: ['--setParameter', 'enableTestCommands=1'] })),
  );
  afterAll(() => mongod.stop());

  it.each([
    ['an import', async () => {}, imported, [], ['a', 'b']],
    [
      'a replacement',
      imported,
      (store: MongoStore) => putJob(store, '1', patients('x', 'y', 'z')),
      ['a', 'b'],
      ['x', 'y', 'z'],
    ],
    [
      'an addition',
      imported,
      (store: MongoStore) => putJob(store, { id: '1', add: true }, patients('a', 'c')),
      ['a', 'b'],
      ['a', 'b', 'c'],
    ],
    ['a deletion', imported, (store: MongoStore) => store.deleteJob('1'), ['a', 'b'], []],
    ['a write', written, (store: MongoStore) => write(store, '> 1'), ['p1', 'p2'], ['p2', 'p3']],
  ])(
    'is whole or absent, whichever command of %s is its last',
    async (_, setUp, change, before, after) => {
      const store = await emptyStore(mongod.uri);
      const { client, db, results } = store.connection;
      const cutOff = await emptyStore(
        `${mongod.uri}/?appName=cut&retryReads=false`,
        db.databaseName,
      );
      const failPoint = (mode: unknown) =>
        client.db('admin').command({
          configureFailPoint: 'failCommand',
          mode,
          data: {
            failCommands: ['insert', 'update', 'delete', 'aggregate', 'drop'],
            appName: 'cut',
            errorCode: 8,
          },
        });
      const outcomes = new Set<string>();
      for (let skip = 0, failures = 1; failures > 0; skip++) {
        await results.deleteMany({});
        await setUp(store);
        const { count } = await failPoint({ skip });
        const succeeded = await change(cutOff).then(
          () => true,
          () => false,
        );
        failures = (await failPoint('off')).count - count;
        const kept = await seen(store);
        expect(succeeded ? [after] : [before, after], `after ${skip} commands`).toContainEqual(
          kept,
        );
        expect((await store.jobs()).jobs.some(({ id }) => id === '1')).toBe(kept.length > 0);
        outcomes.add(`${failures > 0} ${kept.join()}`);

        await putJob(store, { id: '2' }, patients('other'));
        const raw = await results.find({ job_id: { $in: [1, '1'] }, nlpql_feature: 'A' }).toArray();
        expect(
          [raw.map(({ subject }) => String(subject)).sort(), await leftovers(store)],
          `after ${skip} commands`,
        ).toEqual([kept, []]);
      }
      expect([...outcomes]).toEqual([
        `true ${before.join()}`,
        `true ${after.join()}`,
        `false ${after.join()}`,
      ]);
    },
  );

  it('runs a query again if rows moved while it ran', async () => {
    const store = await emptyStore(mongod.uri);
    const admin = store.connection.client.db('admin');
    await imported(store);
    const job = await (
      await emptyStore(`${mongod.uri}/?appName=slow`, store.namespace.database)
    ).open('1');
    const data = {
      failCommands: ['aggregate'],
      appName: 'slow',
      blockConnection: true,
      blockTimeMS: 1500,
    };
    const { count } = await admin.command({
      configureFailPoint: 'failCommand',
      mode: { times: 1 },
      data,
    });
    const asked = job.features();
    await admin.command({
      waitForFailPoint: 'failCommand',
      timesEntered: count + 1,
      maxTimeMS: 60_000,
    });
    const writer = await store.createJob({ id: '1', add: true });
    await writer.add([{ result: { _id: 'c', job_id: 1, ...patients('c')[0] } }]);
    await writer.prepare();
    expect([await rawPatients(store, '1'), (await asked).get('A')]).toEqual([['a', 'b', 'c'], 2]);
    await writer.abort();
  });

  it('stops an export that would mix old rows with new, and no other', async () => {
    const store = await emptyStore(mongod.uri);
    await written(store);
    const job = await store.open('1');
    await write(store, '> 1');
    const evidence = (feature: string) =>
      job
        .evidence({ context: 'patient', leaves: [featureLeaf(feature)], groups: ['p2'] })
        [Symbol.asyncIterator]()
        .next();
    await expect(evidence('A')).rejects.toThrow('changed while it was being read');
    expect((await evidence('T')).value.id).toBe('p2');
    await Promise.all([write(store, '== 1', 'B'), write(store, '== 3', 'C')]);
    expect(await keptBy(store, '1', 'B OR C')).toEqual(['p1', 'p3']);
  });

  it('is taken over from a silent process on another machine, which then commits nothing', async () => {
    const store = await emptyStore(mongod.uri);
    await imported(store);
    const writer = await store.createJob({ id: '1', replace: true });
    await writer.add([{ result: { _id: 'c', job_id: 1, ...patients('c')[0] } }]);
    await writer.prepare();
    const lease = {
      id: 'theirs',
      process: 'elsewhere_1_1',
      heartbeat: new Date(Date.now() - 21_000),
    };
    await store.connection.db
      .collection('phenotype_results_workbench')
      .updateOne({ _id: '1' as never }, { $set: { lease } });
    await putJob(store, '2', patients('other'));
    await expect(writer.commit()).rejects.toThrow('another undid its work');
    expect([await rawPatients(store, '1'), await leftovers(store)]).toEqual([['a', 'b'], []]);
  });
});
