import * as api from '@nlpql/api';
import { featureLeaf } from '@nlpql/evaluator';
import { MongoClient } from 'mongodb';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { loadDemo } from '../src/demo/index.ts';
import { connectMongo } from '../src/stores/mongo/mongo-store.ts';
import { startTestMongod, type TestMongod } from './mongod.ts';
import { REFERENCE_EXPRESSION } from './reference.ts';
import { hasMongod, keptBy, serveStore } from './stores.ts';

const WAIT = { timeout: 120_000, interval: 200 };
const HANG = 'hangBeforeDocumentSourceCursorLoadBatch';

describe.skipIf(!hasMongod)('a replica set of three', () => {
  const members: { mongod: TestMongod; client: MongoClient }[] = [];
  let uri: string;
  let expected: string[];

  const roles = () =>
    Promise.all(members.map(({ client }) => client.db('admin').command({ hello: 1 })));
  async function primary() {
    const settled = async () =>
      (await roles())
        .map((role) => (role.isWritablePrimary ? 'P' : role.secondary ? 'S' : '?'))
        .sort()
        .join('');
    await expect.poll(settled, WAIT).toBe('PSS');
    return members[(await roles()).findIndex((role) => role.isWritablePrimary)]!;
  }

  async function connect(options = '', patience = 60_000) {
    const store = await connectMongo(`${uri}&serverSelectionTimeoutMS=${patience}${options}`);
    onTestFinished(() => store.close());
    return store;
  }

  beforeAll(async () => {
    for (let i = 0; i < 3; i++) {
      const mongod = await startTestMongod({
        args: ['--replSet', 'set', '--setParameter', 'enableTestCommands=1'],
      });
      members.push({
        mongod,
        client: new MongoClient(`mongodb://127.0.0.1:${mongod.port}`, { directConnection: true }),
      });
    }
    const hosts = members.map(({ mongod }) => `127.0.0.1:${mongod.port}`);
    const settings = { electionTimeoutMillis: 4000, heartbeatIntervalMillis: 500 };
    await members[0]!.client.db('admin').command({
      replSetInitiate: {
        _id: 'set',
        members: hosts.map((host, _id) => ({ _id, host })),
        settings,
      },
    });
    uri = `mongodb://${hosts.join()}/?replicaSet=set`;
    const store = await connectMongo(`${uri}&w=3&serverSelectionTimeoutMS=120000`);
    await loadDemo(store);
    expected = await keptBy(store, '12345', REFERENCE_EXPRESSION);
    await store.close();
  });
  afterAll(async () => {
    for (const { mongod, client } of members) await client.close().then(mongod.stop);
  });

  it('reads from secondaries when the URI says so', async () => {
    const { client } = await primary();
    const aggregates = async () =>
      (await client.db('admin').command({ serverStatus: 1 })).metrics.commands.aggregate.total;
    const before = await aggregates();
    expect(
      await keptBy(await connect('&readPreference=secondary'), '12345', REFERENCE_EXPRESSION),
    ).toEqual(expected);
    expect(expected).toContain('19054');
    expect(await aggregates()).toBe(before);
  });

  it('answers after losing the primary between queries', async () => {
    const store = await connect();
    const { mongod } = await primary();
    onTestFinished(mongod.restart);
    await store.open('12345');
    await mongod.kill();
    expect(await keptBy(store, '12345', REFERENCE_EXPRESSION)).toEqual(expected);
  });

  it('answers after losing the primary during a query', async () => {
    const { call } = await serveStore(await connect());
    const { mongod, client } = await primary();
    onTestFinished(mongod.restart);
    const params = { job: '12345' };
    await call(api.getJobVersion, { params });
    const { count } = await client
      .db('admin')
      .command({ configureFailPoint: HANG, mode: 'alwaysOn' });
    const where = {
      all: [{ leaf: 'hasFever' }, { any: [{ leaf: 'hasDyspnea' }, { leaf: 'hasTachycardia' }] }],
    };
    const asked = call(api.listGroups, {
      params,
      body: { context: 'patient', where, limit: 1000 },
    });
    await client
      .db('admin')
      .command({ waitForFailPoint: HANG, timesEntered: count + 1, maxTimeMS: 60_000 });
    await mongod.kill();
    expect((await asked).groups.map(({ id }) => id)).toEqual(expected);
  });

  it('gives each group once after losing the primary in the middle of an answer', async () => {
    const { mongod } = await primary();
    const job = await (await connect('', 12_000)).open('12345');
    onTestFinished(mongod.restart);
    const groups = await (
      await job.cohort('patient', { where: { all: [] } })
    ).ids({ offset: 0, limit: 2000 });
    const leaves = [...(await job.features()).keys()].map(featureLeaf);
    const request = { context: 'patient' as const, leaves, groups };
    const counts = await job.counts(request);
    const seen: [string, number[]][] = [];
    for await (const { id, results } of job.evidence(request)) {
      if (seen.push([id, results.map(({ length }) => length)]) === 1) await mongod.kill();
    }
    expect(seen).toEqual(groups.map((id) => [id, counts.get(id)]));
  });
});
