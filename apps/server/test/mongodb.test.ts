import * as api from '@nlpql/api';
import { asRun, compile, formulaKeys, formulaOf, leavesOf } from '@nlpql/evaluator';
import { BSON, MongoClient, type Db } from 'mongodb';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { loadDemo } from '../src/demo/index.ts';
import { connectMongo, type MongoStore } from '../src/stores/mongo/mongo-store.ts';
import { startTestMongod, type TestMongod } from './mongod.ts';
import { hasMongod, keptBy, serveStore } from './stores.ts';

const params = { job: '12345' };
const context = 'patient' as const;
const WAIT = { timeout: 60_000 };
const HANG = 'hangBeforeDocumentSourceCursorLoadBatch';
const SOURCE =
  'define fever: where Temperature.value >= 100.4; define sick: where fever AND (hasDyspnea OR hasNausea);';
const clause = compile(SOURCE, { assumeFeatures: true }).defines[1]!.clause!;
const where = formulaKeys(formulaOf(clause));
const leaves = leavesOf(clause).map(({ key }) => key);

describe.skipIf(!hasMongod)('the MongoDB store', () => {
  let mongod: TestMongod;
  let store: MongoStore;
  let client: MongoClient;
  let db: Db;
  beforeAll(async () => {
    mongod = await startTestMongod({ args: ['--setParameter', 'enableTestCommands=1'] });
    client = new MongoClient(mongod.uri);
    db = client.db('nlp');
    store = await connectMongo(mongod.uri);
    await loadDemo(store);
  });
  afterAll(async () => {
    await Promise.all([store.close(), client.close()]);
    await mongod.stop();
  });

  /** What mongod's own profiler saw the workbench do. */
  async function profiled(work: () => Promise<unknown>) {
    await db.collection('system.profile').drop();
    await db.command({ profile: 2 });
    await work().finally(() => db.command({ profile: 0 }));
    return db.collection('system.profile').find({ appName: 'nlpql-workbench' }).toArray();
  }
  const passes = (entries: BSON.Document[]) =>
    entries.filter(({ command }) =>
      command.pipeline?.some((stage: object) => '$group' in stage || '$sort' in stage),
    );

  async function failPoint(configureFailPoint: string, data = {}) {
    const admin = client.db('admin');
    onTestFinished(async () => {
      await admin.command({ configureFailPoint, mode: 'off' });
    });
    await admin.command({ configureFailPoint, mode: 'alwaysOn', data });
  }

  it('sends exactly the pipelines shown as run, and writes nothing', async () => {
    const { call } = await serveStore(store);
    const entries = await profiled(async () => {
      await call(api.listGroups, { params, body: { context, where } });
      await call(api.getEvidence, { params, body: { context, group: '19054', leaves } });
    });
    const { cohort, evidence } = asRun(clause, { job: '12345', context }, '19054');
    expect(passes(entries).map(({ command }) => command.pipeline)).toEqual([cohort, evidence]);
    const commands = new Set(entries.map(({ command }) => Object.keys(command)[0]));
    expect(commands).toEqual(new Set(['aggregate', 'count', 'find']));
  });

  it('counts a file in one pass, and needs none to rearrange its clauses', async () => {
    const { call } = await serveStore(store);
    await call(api.getCounts, { params, body: { source: '' } });
    await call(api.getJob, { params });
    const counts = (source: string) =>
      profiled(() => call(api.getCounts, { params, body: { source } }));
    expect(passes(await counts(SOURCE))).toHaveLength(1);
    expect(
      passes(await counts('define x: where hasNausea NOT 1e2 + .4 <= Temperature.value;')),
    ).toHaveLength(1);
    expect(
      passes(await counts('define x: where hasNausea NOT (Temperature.value >= 100.40);')),
    ).toEqual([]);
    expect(
      passes(await profiled(() => call(api.getOverlaps, { params, body: { context, leaves } }))),
    ).toEqual([]);
  });

  it('notices a job that is still being written, and no other job', async () => {
    const { call } = await serveStore(store);
    const results = db.collection('phenotype_results');
    const add = (job_id: unknown, subject: string) =>
      results.insertOne({ job_id, nlpql_feature: ['A'], subject });
    const growing = { job: '42' };
    const patients = async () =>
      (await call(api.getCounts, { params: growing, body: { source: 'define x: where A;' } }))
        .defines[0]!.groups;
    await add(42, 'a');
    expect(await patients()).toBe(1);
    await add('42', 'b');
    expect(await patients()).toBe(2);
    const before = await call(api.getJobVersion, { params: growing });
    await add(43, 'c');
    expect(await call(api.getJobVersion, { params: growing })).toEqual(before);
    await results.updateMany({ subject: 'b' }, { $set: { subject: 'a' } });
    await call(api.refreshJob, { params: growing });
    expect(await patients()).toBe(1);
    expect((await store.jobs()).jobs.slice(1)).toEqual(
      ['43', '42'].map((id) => ({ id, origin: 'database' })),
    );
    await expect(store.deleteJob('42')).rejects.toMatchObject({ kind: 'forbidden' });
  });

  it("ignores the collection's collation", async () => {
    const loose = await db.createCollection('loose', { collation: { locale: 'en', strength: 1 } });
    await loose.insertMany(
      [
        ['A', 'p'],
        ['A', 'P'],
        ['a', 'q'],
      ].map(([nlpql_feature, subject]) => ({ job_id: 1, nlpql_feature, subject })),
    );
    const other = await connectMongo(mongod.uri, { collection: 'loose' });
    onTestFinished(() => other.close());
    expect(await keptBy(other, '1', 'A')).toEqual(['P', 'p']);
  });

  it('stops the query in the database when its caller goes away', async () => {
    const { call } = await serveStore(store);
    await call(api.getJobVersion, { params });
    await failPoint(HANG);
    const admin = client.db('admin');
    const running = async () =>
      (
        await admin.command({
          currentOp: 1,
          appName: 'nlpql-workbench',
          ns: 'nlp.phenotype_results',
        })
      ).inprog;
    const entries = await profiled(async () => {
      const caller = new AbortController();
      const asked = call(
        api.listGroups,
        { params, body: { context, where } },
        { signal: caller.signal },
      );
      await expect.poll(running, WAIT).toHaveLength(1);
      caller.abort();
      await expect(asked).rejects.toThrow(/abort/);
      // mongod looks at a query's socket twice a second.
      const { secs_running: then } = (await running())[0];
      await expect
        .poll(async () => (await running())[0].secs_running, WAIT)
        .toBeGreaterThan(then + 2);
      await admin.command({ configureFailPoint: HANG, mode: 'off' });
      await expect.poll(running, WAIT).toEqual([]);
    });
    expect(passes(entries).map(({ errName }) => errName)).toEqual(['ClientDisconnect']);
  });

  it('names the time limit', async () => {
    const { call } = await serveStore(store);
    await failPoint('maxTimeAlwaysTimeOut');
    await expect(call(api.getJob, { params })).rejects.toMatchObject({
      kind: 'limit',
      message: expect.stringContaining('300 seconds'),
    });
  });

  it('uses its indexes, once they are asked for', async () => {
    const { call } = await serveStore(store);
    const results = db.collection('phenotype_results');
    expect(await call(api.getIndex, { params })).toMatchObject({ advised: false });
    await results.insertMany(
      Array.from({ length: 100_000 }, (_, i) => ({
        job_id: 9,
        nlpql_feature: 'hasNausea',
        subject: i,
      })),
    );
    expect(await call(api.getIndex, { params })).toMatchObject({ advised: true });
    expect(await results.indexes()).toHaveLength(1);
    expect(await call(api.createIndex, {})).toMatchObject({ created: true });
    expect(await call(api.getIndex, { params })).toMatchObject({ advised: false });
    const entries = await profiled(async () => {
      await call(api.listJobs, {});
      await call(api.listGroups, { params, body: { context, where } });
      await call(api.getEvidence, { params, body: { context, group: '19054', leaves } });
      await call(api.getEvidence, {
        params,
        body: { context: 'document', group: '798209', leaves },
      });
    });
    const [cohort, patient, document] = passes(entries);
    expect(cohort!.planSummary).toMatch(/^IXSCAN \{ job_id: 1, nlpql_feature: 1/);
    expect(cohort!.keysExamined).toBeLessThan(10_000);
    expect([patient, document].map((entry) => entry!.docsExamined < 20)).toEqual([true, true]);
    expect(entries.find(({ command }) => 'distinct' in command)!.planSummary).toMatch(
      /^DISTINCT_SCAN/,
    );
  });

  it('gives a clear error while mongod is down, and recovers', async () => {
    const { call } = await serveStore(store);
    const ask = () =>
      call(api.listGroups, { params, body: { context, where: { leaf: 'hasShock' }, limit: 1 } });
    await call(api.getJobVersion, { params });
    await client.db('admin').command({ fsync: 1 });
    const { count } = await client
      .db('admin')
      .command({ configureFailPoint: HANG, mode: 'alwaysOn' });
    const asked = ask().catch((error: unknown) => error);
    await client.db('admin').command({
      waitForFailPoint: HANG,
      timesEntered: count + 1,
      maxTimeMS: 60_000,
    });
    await mongod.kill();
    expect(await asked).toMatchObject({
      kind: 'unavailable',
      message: `MongoDB at 127.0.0.1:${mongod.port} cannot be reached. Check that it is running.`,
    });
    await mongod.restart();
    await expect.poll(async () => (await ask()).total, WAIT).toBeGreaterThan(0);
  });
});
