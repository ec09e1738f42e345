import * as api from '@nlpql/api';
import type { Document } from 'mongodb';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { walkCohort } from '../src/engine/walk.ts';
import { connectMongo, type MongoStore } from '../src/stores/mongo/mongo-store.ts';
import { compile } from '@nlpql/evaluator';
import { startTestMongod, type TestMongod } from './mongod.ts';
import { hasMongod, serveStore } from './stores.ts';

const context = 'patient' as const;
const MINUTES = 60_000;

describe.skipIf(!hasMongod)("sizes past MongoDB's limits on a document and a stage", () => {
  let mongod: TestMongod;
  let store: MongoStore;
  beforeAll(async () => {
    mongod = await startTestMongod();
    store = await connectMongo(mongod.uri);
  });
  afterAll(() => store.close().then(mongod.stop));

  /** The server makes the results itself, numbered by `$n`. */
  async function generate(thousands: number, fields: Document) {
    const { db, results } = store.connection;
    await results.drop();
    await db
      .aggregate([
        { $documents: [{ high: { $range: [0, thousands] }, low: { $range: [0, 1000] } }] },
        { $unwind: '$high' },
        { $unwind: '$low' },
        { $project: { n: { $add: [{ $multiply: ['$high', 1000] }, '$low'] } } },
        { $set: { _id: { $toString: { $add: ['$n', 1_000_000] } }, job_id: 1, ...fields } },
        { $out: results.collectionName },
      ])
      .toArray();
  }

  it('one patient with 500,000 results', { timeout: 15 * MINUTES }, async () => {
    await generate(500, {
      subject: 'p',
      nlpql_feature: { $cond: [{ $lt: ['$n', 3] }, 'B', 'A'] },
      sentence: 'x'.repeat(200),
    });
    const { call } = await serveStore(store);
    const params = { job: '1' };
    const source = 'define x: where A.n >= 0 AND B;';
    expect((await call(api.getCounts, { params, body: { source } })).defines).toEqual([
      { name: 'x', groups: 1, rows: 499_997 },
    ]);
    const evidence = await call(api.getEvidence, {
      params,
      body: { context, group: 'p', leaves: ['A'], offset: 499_996 },
    });
    expect(evidence.leaves).toMatchObject([{ total: 499_997, results: [{ n: 499_999 }] }]);
    const page = await call(api.listRows, {
      params,
      body: { source, define: 'x', from: { group: 0, row: 499_996 } },
    });
    expect([page.results.map(({ n }) => n), page.next]).toEqual([[499_999, 1], null]);
    const clause = compile(source, { assumeFeatures: true }).defines[0]!.clause!;
    let rows = 0;
    for await (const group of walkCohort(await store.open('1'), context, clause, { idsOnly: true }))
      rows += [...group.rows].length;
    expect(rows).toBe(499_997);
  });

  it('a million groups', { timeout: 15 * MINUTES }, async () => {
    await generate(1000, {
      subject: { $concat: ['patient-number-', { $toString: { $add: ['$n', 1_000_000] } }] },
      nlpql_feature: 'A',
    });
    const { call } = await serveStore(store);
    const params = { job: '1' };
    const overlaps = await call(api.getOverlaps, { params, body: { context, leaves: ['A'] } });
    expect(overlaps.patterns).toEqual([{ leaves: [0], groups: 1_000_000 }]);
    const last = await call(api.listGroups, {
      params,
      body: { context, where: { leaf: 'A' }, leaves: ['A'], offset: 999_999 },
    });
    expect(last).toEqual({
      total: 1_000_000,
      groups: [{ id: 'patient-number-1999999', counts: [1] }],
    });
  });
});
