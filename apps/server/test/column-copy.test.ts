import * as api from '@nlpql/api';
import { compile, type Context, leavesOfFile } from '@nlpql/evaluator';
import fc from 'fast-check';
import { Decimal128, Long, ObjectId } from 'mongodb';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { storeFuzz } from '../../../testing/fuzz.ts';
import { DEMO_JOB_ID, loadDemo } from '../src/demo/index.ts';
import { countDefines } from '../src/engine/counts.ts';
import { Engine } from '../src/engine/engine.ts';
import { overviewOf } from '../src/engine/job-profile.ts';
import { connectMongo } from '../src/stores/mongo/mongo-store.ts';
import type { Store } from '../src/stores/store.ts';
import { emptyStore, patients } from './mongo-rows.ts';
import { startTestMongod, type TestMongod } from './mongod.ts';
import { programs, sourceOf } from './oracle/expressions.ts';
import { facts, stored } from './oracle/messy-data.ts';
import { hasMongod, putJob, serveStore } from './stores.ts';

const copies = { bytes: 64 * 1024 ** 2, seconds: 300 };

/** Holds the copy to MongoDB on the job's size and on each file, and gives what answered each. */
async function compare(
  store: Store,
  id: string,
  files: (readonly [string, Context])[],
  settings = copies,
) {
  const engine = new Engine(store, settings);
  const [live, own] = [await engine.liveJob(id), await engine.job(id)];
  expect(await overviewOf(live)).toEqual(await overviewOf(own));
  expect(await live.features()).toEqual(await own.features());
  const sources = [];
  for (const [source, context] of files) {
    const compilation = compile(source, { assumeFeatures: true, context });
    expect(await countDefines(live, compilation), source).toEqual(
      await countDefines(own, compilation),
    );
    sources.push(await live.answeredBy(context, leavesOfFile(compilation)));
  }
  return sources;
}

const inBothContexts = (...expressions: string[]) =>
  expressions.flatMap((text) =>
    (['patient', 'document'] as const).map(
      (context) => [`define x: where ${text};`, context] as const,
    ),
  );

describe.skipIf(!hasMongod)("the copy of a MongoDB job's columns", () => {
  let mongod: TestMongod;
  beforeAll(async () => void (mongod = await startTestMongod()));
  afterAll(() => mongod.stop());

  it('counts as MongoDB does, for random expressions over messy data', async () => {
    const store = await emptyStore(mongod.uri);
    const contexts = fc.constantFrom('patient' as const, 'document' as const);
    const files = fc.array(fc.tuple(programs.map(sourceOf), contexts), {
      minLength: 1,
      maxLength: 8,
      size: 'max',
    });
    const { numRuns, seed } = storeFuzz({ numRuns: 12, seed: 17 });
    let copied = 0;
    const property = fc.asyncProperty(facts, files, async (data, asked) => {
      await putJob(
        store,
        '1',
        data.map((fact) => stored(fact, '1')),
      );
      copied += (await compare(store, '1', asked)).filter((source) => source === 'copy').length;
    });
    await fc.assert(property, { numRuns, seed, endOnFailure: true });
    expect(copied).toBeGreaterThan(numRuns);
  });

  it("counts as MongoDB does on BSON's own types, lists of features and dates", async () => {
    const store = await emptyStore(mongod.uri);
    const subjects = [
      1,
      '1',
      Long.fromString('9007199254740993'),
      1.5,
      new ObjectId(),
      [2, 2],
      [2, 3],
      null,
      undefined,
      1e19,
    ];
    const values = [
      Decimal128.fromString('2.5'),
      NaN,
      Long.fromNumber(3),
      '4',
      [5],
      null,
      undefined,
    ];
    const features = ['A', ['A'], ['A', 'B'], 'B', 7, [['B']]];
    const dates = [
      new Date('2020-01-01T23:00Z'),
      '2020-01-02T01:00:00-05:00',
      ['2020-01-03'],
      'soon',
      undefined,
    ];
    const rows = Array.from({ length: 630 }, (_, i) => ({
      job_id: i % 2 ? 1 : '1',
      nlpql_feature: features[Math.floor(i / 10) % 6],
      subject: subjects[i % 10],
      report_id: `r${i % 13}`,
      value: values[i % 7],
      [i % 3 ? 'report_date' : 'report_date_1']: dates[(i % 11) % 5],
    }));
    await store.connection.results.insertMany(rows, { ignoreUndefined: true });
    const files = inBothContexts(
      'A.value > 2.6 OR B.value != 3',
      'A.value == 4 WITHIN 1 DAYS AFTER B',
      'A ON AT LEAST 3 DAYS',
    );
    expect(new Set(await compare(store, '1', files))).toEqual(new Set(['copy']));
  });

  it('keeps rows in line where only some results of a feature have a field', async () => {
    const store = await emptyStore(mongod.uri);
    const rows = (nlpql_feature: unknown, length: number, fields: (i: number) => object) =>
      Array.from({ length }, (_, i) => ({ job_id: 1, nlpql_feature, ...fields(i) }));
    const whole = (i: number) => ({ subject: `p${i % 900}`, report_id: `r${i}`, value: i % 1000 });
    const results = [
      ...rows('Long', 41_000, whole),
      ...rows(['Long'], 5, (i) => ({ subject: `q${i}`, value: 999 })),
      ...rows('SomeValues', 50, (i) => ({ ...whole(i), value: i < 20 ? undefined : i })),
      ...rows('SomeIds', 50, (i) => ({ ...whole(i), subject: i % 3 ? `p${i}` : undefined })),
      ...rows('NoSubjects', 50, (i) => ({ report_id: `r${i}` })),
    ];
    await store.connection.results.insertMany(results, { ignoreUndefined: true });
    const files = inBothContexts(
      'Long.value > 990 OR NoSubjects',
      'SomeValues.value > 30 AND SomeIds.value < 40',
    );
    expect(new Set(await compare(store, '1', files))).toEqual(new Set(['copy']));
  });

  it('copies a column of more than one reply can hold', async () => {
    const store = await emptyStore(mongod.uri);
    const subjects = Array.from({ length: 180 }, (_, i) => `p${i}`);
    await putJob(
      store,
      '1',
      patients(...subjects).map((row, i) => ({ ...row, text: 'x'.repeat(i % 2 ? 200_000 : 1) })),
    );
    expect(await compare(store, '1', inBothContexts('A.text == "x"'))).toEqual(['copy', 'copy']);
  });

  it('copies fields that it has for other reasons, and those that a path cannot name', async () => {
    const store = await emptyStore(mongod.uri);
    await store.connection.results.insertMany(
      ['p', 'q', 'r'].map((subject, i) => ({
        _id: `id${i}`,
        job_id: 1,
        nlpql_feature: 'A',
        subject,
        report_id: `r${i}`,
        $cost: i,
      })) as never[],
    );
    const files = inBothContexts(
      'A._id == "id1"',
      'A.subject != "p" AND A.nlpql_feature == "A"',
      'A.$cost > 0',
    );
    expect(new Set(await compare(store, '1', files))).toEqual(new Set(['copy']));
  });

  it('is refused if the job is replaced while its columns are being read', async () => {
    const store = await emptyStore(mongod.uri);
    await putJob(store, '1', patients('p', 'q'));
    const { columnSource } = await store.open('1');
    const replace = () => putJob(store, '1', patients('r'));
    await expect(
      columnSource!.read(undefined, ['subject'], replace, new AbortController().signal),
    ).rejects.toThrow(/changed/);
  });

  it('scans for a job that fills the collection, also through a view, and uses the index for a small one', async () => {
    const store = await emptyStore(mongod.uri);
    const { db, results } = store.connection;
    await loadDemo(store, { results: 2000 });
    await putJob(store, '1', patients('p', 'q'));
    await store.indexes.create();
    await db.createCollection('seen', { viewOn: results.collectionName, pipeline: [] });
    const view = await connectMongo(mongod.uri, { database: db.databaseName, collection: 'seen' });
    onTestFinished(() => view.close());
    const files = inBothContexts('A OR Temperature').slice(0, 1);
    await db.command({ profile: 2 });
    for (const [from, id] of [
      [store, DEMO_JOB_ID],
      [view, DEMO_JOB_ID],
      [store, '1'],
    ] as const)
      expect(await compare(from, id, files)).toEqual(['copy']);
    await db.command({ profile: 0 });
    const copying = await db
      .collection('system.profile')
      .find({ 'command.pipeline.$project.subject': 1 })
      .toArray();
    expect(copying.map(({ planSummary }) => planSummary.split(' ')[0])).toEqual([
      'COLLSCAN',
      'COLLSCAN',
      'IXSCAN',
    ]);
  });

  it('leaves to MongoDB a job, or a column, beyond the budget', async () => {
    const store = await emptyStore(mongod.uri);
    await loadDemo(store, { results: 2000 });
    const files = ['Temperature.value > 100', 'hasDyspnea.sentence != "x"'].map(
      (text) => inBothContexts(text)[0]!,
    );
    const sources = (bytes: number) => compare(store, DEMO_JOB_ID, files, { ...copies, bytes });
    expect(await sources(10_000)).toEqual(['database', 'database']);
    expect(await sources(41_000)).toEqual(['database', 'database']);
    await putJob(
      store,
      '2',
      patients('p', 'q').map((row) => ({ ...row, value: 1, text: 'x'.repeat(20_000) })),
    );
    const wide = ['A.value > 0', 'A.text != "x"'].map((text) => inBothContexts(text)[0]!);
    expect(await compare(store, '2', wide, { ...copies, bytes: 10_000 })).toEqual([
      'copy',
      'database',
    ]);
  });

  it('answers edits with no pass in MongoDB, and never outlives its version', async () => {
    const store = await emptyStore(mongod.uri);
    const { db, results } = store.connection;
    await putJob(
      store,
      '1',
      patients('p', 'q').map((row, value) => ({ ...row, value })),
    );
    const { call } = await serveStore(store, { copies });
    const params = { job: '1' };
    const count = async (least: number, fromDatabase?: boolean) => {
      const body = { source: `define x: where A.value >= ${least};`, fromDatabase };
      const { defines, answeredBy } = await call(api.getCounts, { params, body });
      return [defines[0]!.groups, answeredBy];
    };
    expect(await count(0)).toEqual([2, 'database']);
    expect(await count(0.5)).toEqual([1, 'copy']);
    await db.command({ profile: 2 });
    expect(await count(1)).toEqual([1, 'copy']);
    await db.command({ profile: 0 });
    expect(
      await db
        .collection('system.profile')
        .countDocuments({ 'command.aggregate': { $exists: true } }),
    ).toBe(0);
    expect(await count(1, true)).toEqual([1, 'database']);

    await results.insertOne({ job_id: 1, ...patients('new')[0], value: 5 });
    await call(api.getJob, { params });
    expect(await count(1)).toEqual([2, 'copy']);
    await results.updateMany({}, { $set: { value: 9 } });
    await call(api.refreshJob, { params });
    await call(api.getJob, { params });
    expect(await count(2)).toEqual([3, 'copy']);
  });
});
