import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as api from '@nlpql/api';
import { Decimal128 } from 'mongodb';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { connectMongo, type MongoStore } from '../src/stores/mongo/mongo-store.ts';
import { nlpql } from './command.ts';
import { emptyStore, leftovers, patients, rawPatients } from './mongo-rows.ts';
import { startTestMongod, type TestMongod } from './mongod.ts';
import { scratchFolder } from './scratch.ts';
import { hasMongod, keptBy, putJob, serveStore } from './stores.ts';

const LINE = JSON.stringify({ job_id: 7, ...patients('new')[0] });
const CASE_BLIND = { collation: { locale: 'en', strength: 1 } };

describe.skipIf(!hasMongod)('changing jobs in MongoDB', () => {
  let mongod: TestMongod;
  beforeAll(async () => void (mongod = await startTestMongod()));
  afterAll(() => mongod.stop());

  async function upload(store: MongoStore, query: object) {
    const { call } = await serveStore(store);
    const body = new Blob([LINE]);
    for await (const line of await call(api.importJobs, {
      query: { fileName: 'a.jsonl', ...query },
      body,
    }))
      if ('summary' in line) return line.summary;
    throw new Error('No summary');
  }

  it("leaves ClarityNLP's job alone, and offers another id", async () => {
    const store = await emptyStore(mongod.uri);
    await store.connection.results.insertMany(
      patients('a', 'b').map((row) => ({ ...row, job_id: 7 })),
    );
    await putJob(store, '7-imported', patients('x'));
    await expect(upload(store, { replace: true })).rejects.toMatchObject({
      kind: 'forbidden',
      message: expect.stringContaining(
        'Job 7 has 2 results that the workbench did not import or write',
      ),
      detail: { cause: 'job-not-ours', job: '7', freeId: '7-imported-2' },
    });
    await expect(putJob(store, { id: '7', add: true }, patients('c'))).rejects.toMatchObject({
      kind: 'forbidden',
    });
    await putJob(store, { id: '7', add: true, force: true }, patients('c'));
    await expect(store.deleteJob('7')).rejects.toMatchObject({ kind: 'forbidden' });
    expect((await store.jobs()).jobs).toContainEqual({ id: '7', origin: 'database' });
    expect(await rawPatients(store, '7')).toEqual(['a', 'b', 'c']);
  });

  it('does not take a copy of one of its rows for its own, and the command says how many it replaced', async () => {
    const store = await emptyStore(mongod.uri);
    const { results, db } = store.connection;
    await putJob(store, '7', patients('ours'));
    const { _id, ...copy } = (await results.findOne())!;
    await results.insertOne({ ...copy, subject: 'theirs' });
    await expect(store.deleteJob('7')).rejects.toThrow('has 1 result that the workbench did not');
    await expect(upload(store, { replace: true })).rejects.toMatchObject({ kind: 'forbidden' });
    expect(await rawPatients(store, '7')).toEqual(['ours', 'theirs']);

    const file = join(scratchFolder(), 'a.jsonl');
    writeFileSync(file, LINE);
    expect(
      await nlpql(['import', file, '--replace', '--mongo', `${mongod.uri}/${db.databaseName}`]),
    ).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('Replaced 1 result of job 7 that the workbench did not'),
    });
    await store.deleteJob('7');
    expect(await results.countDocuments()).toBe(0);
  });

  it('notices rows that arrive while the file is being read', async () => {
    const store = await emptyStore(mongod.uri);
    await putJob(store, '7', patients('ours'));
    const writer = await store.createJob({ id: '7', replace: true });
    await writer.add([{ result: { _id: 1, job_id: 7, ...patients('new')[0] } }]);
    await store.connection.results.insertOne({ job_id: 7, ...patients('theirs')[0] });
    await expect(writer.prepare()).rejects.toMatchObject({ kind: 'forbidden' });
    expect([await rawPatients(store, '7'), await leftovers(store)]).toEqual([
      ['ours', 'theirs'],
      [],
    ]);
  });

  it.each([
    [
      'a validator',
      { collMod: 'phenotype_results', validator: { subject: { $nin: ['bad', 'a'] } } },
      'refuses 1 result',
    ],
    [
      'a unique index',
      {
        createIndexes: 'phenotype_results',
        indexes: [{ key: { subject: 1 }, name: 'one', unique: true }],
      },
      'unique index one',
    ],
  ])('keeps the old job when %s refuses the new', async (_, command, message) => {
    const store = await emptyStore(mongod.uri);
    const { results, db } = store.connection;
    await putJob(store, '7', patients('a', 'b'));
    await putJob(store, '8', patients('bad'));
    await db.command(command);
    const rows = () => results.find().sort({ _id: 1 }).toArray();
    const before = await rows();
    const many = Array.from({ length: 6000 }, (_, i) => `n${i}`);
    await expect(putJob(store, '7', patients(...many, 'bad'))).rejects.toThrow(message);
    expect([await rows(), await leftovers(store)]).toEqual([before, []]);
    await putJob(store, '7', patients('c'));
    expect(await keptBy(store, '7', 'A')).toEqual(['c']);
  });

  describe('a job recorded in format 1', () => {
    const staging = 'phenotype_results_workbench_0123456789abcdef';
    async function storeWith(state: string) {
      const store = await emptyStore(mongod.uri);
      const { db, results } = store.connection;
      const rows = (...ids: string[]) =>
        patients(...ids).map((row, i) => ({ _id: ids[i] as never, job_id: 7, ...row }));
      const heartbeat = state === 'ready' ? {} : { heartbeat: new Date(0) };
      const record = {
        _id: '7' as never,
        formatVersion: 1,
        state,
        staging,
        name: 'Old',
        ...heartbeat,
      };
      await db.collection('phenotype_results_workbench').insertOne(record);
      await results.insertMany(
        state === 'clearing' ? rows('gone') : state === 'merging' ? rows('a') : rows('a', 'b'),
      );
      if (state !== 'ready') await db.collection(staging).insertMany(rows('a', 'b'));
      return store;
    }

    it.each(['ready', 'clearing', 'merging'])(
      'opens whole when %s, and stays replaceable',
      async (state) => {
        const store = await storeWith(state);
        expect((await store.jobs()).jobs).toEqual([
          { id: '7', name: 'Old', origin: 'imported', unmarked: true },
        ]);
        expect(await keptBy(store, '7', 'A')).toEqual(['a', 'b']);
        await putJob(store, { id: '7', add: true }, patients('c'));
        expect([await rawPatients(store, '7'), await leftovers(store)]).toEqual([
          ['a', 'b', 'c'],
          [],
        ]);
        expect((await upload(store, { replace: true })).notes).toContainEqual(
          expect.stringContaining('Replaced the 3 results'),
        );
        expect((await store.jobs()).jobs).toEqual([
          { id: '7', name: 'a.jsonl', origin: 'imported' },
        ]);
        expect(await rawPatients(store, '7')).toEqual(['new']);
      },
    );

    it.each(['ready', 'deleting'])('is deleted when %s', async (state) => {
      const store = await storeWith(state);
      await (state === 'ready' ? store.deleteJob('7') : putJob(store, '8', patients('x')));
      expect([await rawPatients(store, '7'), await leftovers(store)]).toEqual([[], []]);
    });

    it.each(['replaced', 'deleted'])(
      'that MongoDB refuses blocks no other, and can be %s',
      async (fate) => {
        const store = await storeWith('merging');
        await store.connection.results.createIndex({ job_id: 1 }, { unique: true });
        await putJob(store, '8', patients('x'));
        expect(await keptBy(store, '7', 'A')).toEqual(['a', 'b']);
        await (fate === 'deleted' ? store.deleteJob('7') : putJob(store, '7', patients('c')));
        expect([await rawPatients(store, '7'), await leftovers(store)]).toEqual([
          fate === 'deleted' ? [] : ['c'],
          [],
        ]);
      },
    );
  });

  it('keeps jobs apart whose ids a collation takes for one', async () => {
    const store = await emptyStore(mongod.uri);
    await store.connection.db.createCollection('phenotype_results', CASE_BLIND);
    const rows = (subject: string) => patients(subject).map((row) => ({ ...row, _id: 'x' }));
    for (const id of ['other', 'ward', 'WARD', 'Ward']) await putJob(store, { id }, rows(id));
    await putJob(store, 'WARD', rows('new'));
    await store.deleteJob('Ward');
    expect([await keptBy(store, 'ward', 'A'), await keptBy(store, 'WARD', 'A')]).toEqual([
      ['ward'],
      ['new'],
    ]);
    expect((await store.jobs()).jobs).toHaveLength(3);
    const alike = patients('p', 'q').map((row, i) => ({ ...row, _id: 'kK'[i] }));
    await expect(putJob(store, '9', alike)).rejects.toThrow(
      "as the collection's collation compares",
    );
  });

  it('reads a view with a collation letter for letter, or says why it cannot', async () => {
    const { db, results } = (await emptyStore(mongod.uri)).connection;
    await results.insertMany(
      [
        ...patients('p', 'P'),
        { nlpql_feature: 'a', subject: 'q' },
        { ...patients('h')[0], hide: true },
      ].map((row) => ({ ...row, job_id: 'j' })),
    );
    await results.insertOne({ ...patients('z')[0], job_id: 'J' });
    const view = async (collection: string, $match: object) => {
      await db.createCollection(collection, {
        viewOn: results.collectionName,
        pipeline: [{ $match }],
        ...CASE_BLIND,
      });
      const store = await connectMongo(mongod.uri, { database: db.databaseName, collection });
      onTestFinished(() => store.close());
      return store;
    };
    const plain = await view('plain', { hide: { $ne: true } });
    expect((await plain.jobs()).jobs).toHaveLength(2);
    expect(await keptBy(plain, 'j', 'A')).toEqual(['P', 'p']);
    await expect(putJob(plain, 'k', patients('p'))).rejects.toThrow('is a view');
    await expect((await view('worded', { report_id: 'R' })).jobs()).rejects.toThrow(
      'has a collation',
    );
  });

  it('answers when an id is a number beyond 64 bits', async () => {
    const store = await emptyStore(mongod.uri);
    const huge = '10000000000000000000';
    await putJob(store, '1', patients('p', { $numberLong: huge }));
    const numbers = [1e19, [1e19, 1e19], 2 ** 63, -1e300, Decimal128.fromString('1e19')];
    await store.connection.results.insertMany(
      patients(...numbers).map((row) => ({ ...row, job_id: 1 })),
    );
    await store.connection.results.insertOne({
      _id: 1e19 as never,
      job_id: 1,
      ...patients('q')[0],
    });
    expect(await keptBy(store, '1', 'A')).toEqual([huge, 'p', 'q']);
  });
});
