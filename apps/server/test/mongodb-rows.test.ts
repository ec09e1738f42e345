import { featureLeaf } from '@nlpql/evaluator';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { connectMongo, type MongoStore } from '../src/stores/mongo/mongo-store.ts';
import { startTestMongod, type TestMongod } from './mongod.ts';
import { hasMongod, putJob } from './stores.ts';

describe.skipIf(!hasMongod)('the quick ways into and out of MongoDB', () => {
  let mongod: TestMongod;
  let store: MongoStore;
  beforeAll(async () => {
    mongod = await startTestMongod();
    store = await connectMongo(mongod.uri);
  });
  afterAll(async () => {
    await store.close();
    await mongod.stop();
  });

  it.each([
    ['texts', ['a', 'A', 'a', '7'], 3],
    ['whole numbers', [7, 0, 7], 2],
    ['a number and its text', [7, '7'], undefined],
    ['an empty text', ['a', ''], undefined],
    ['no id', ['a', undefined], undefined],
    ['lists', [['a'], ['a', 'a']], undefined],
    ['fractions', [0.5, 1e-9], undefined],
  ])('counts patients quickly only where that is exact: %s', async (_, subjects, expected) => {
    const { results } = store.connection;
    await results.deleteMany({ job_id: 1 });
    await results.insertMany(
      subjects.map((subject) => ({ job_id: 1, nlpql_feature: 'A', subject })),
      { ignoreUndefined: true },
    );
    const job = await store.open('1');
    expect(await job.quickGroupCount('patient')).toBe(expected);
    if (expected) expect((await job.size('patient')).groups).toBe(expected);
  });

  it("orders a patient's results by id as text, as MongoDB orders a slice of them", async () => {
    const ids = [10, '9', '\u{1F600}', '\uFF5E', 'B', 'a', 2.5];
    await store.connection.results.insertMany(
      ids.flatMap((id) => [
        { _id: id, job_id: 3, nlpql_feature: 'A', subject: 7 },
        { _id: `other ${id}`, job_id: 3, nlpql_feature: 'A', subject: '70' },
      ]),
    );
    const job = await store.open('3');
    const read = async (request) => {
      const groups = [];
      const common = { context: 'patient', leaves: [featureLeaf('A')] };
      for await (const { id, results } of job.evidence({ ...common, ...request }))
        groups.push([id, results[0].map(({ _id }) => _id)]);
      return groups;
    };
    const ordered = [10, 2.5, '9', 'B', 'a', '\uFF5E', '\u{1F600}'];
    expect(await read({ groups: ['7', '70'] })).toEqual([
      ['7', ordered],
      ['70', ordered.map((id) => `other ${id}`)],
    ]);
    const slice = { offset: 0, limit: 100 };
    expect(await read({ groups: ['7'], slice })).toEqual([['7', ordered]]);
  });

  it('gives back rows of every size and type in their order, over many commands', async () => {
    const values = [
      'x'.repeat(20_000),
      { $numberDecimal: '1.10' },
      ['é'.repeat(21_000), { $date: '2020-01-02T03:04:05Z' }],
      'y'.repeat(150_000),
    ];
    const rows = Array.from({ length: 1100 }, (_, i) => ({
      nlpql_feature: 'A',
      place: i,
      value: values[i % 4],
    }));
    await putJob(store, '2', rows);
    const read = [];
    for await (const { nlpql_feature, place, value } of (await store.open('2')).scan('A'))
      read.push({ nlpql_feature, place, value });
    expect(read).toEqual(rows);
    const stored = store.connection.results.find({ job_id: '2' }, { projection: { place: 1 } });
    expect((await stored.toArray()).map(({ place }) => place)).toEqual(rows.map((_, i) => i));
  });
});
