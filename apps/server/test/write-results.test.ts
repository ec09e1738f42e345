import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as api from '@nlpql/api';
import { compile, type StoredResult } from '@nlpql/evaluator';
import { MongoClient } from 'mongodb';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startTestMongod } from './mongod.ts';
import { launch } from './command.ts';
import { scratchFolder } from './scratch.ts';
import { describeStores, hasMongod, putJob, rowsOf, serveStore } from './stores.ts';
import { DEMO_JOB, DEMO_JOB_ID } from '../src/demo/index.ts';
import { EmbeddedStore } from '../src/stores/embedded/embedded-store.ts';
import { LayeredStore } from '../src/stores/layered-store.ts';
import { connectMongo, MongoStore } from '../src/stores/mongo/mongo-store.ts';
import type { Store } from '../src/stores/store.ts';
import { writeResults } from '../src/write/write-results.ts';

const temperatures = (count: number) =>
  Array.from({ length: count }, (_, i) => ({
    nlpql_feature: 'T',
    subject: `p${i}`,
    report_id: `r${i}`,
    value: 100 + i,
  }));
const THEIRS = { nlpql_feature: 'result', subject: 'p9', owner: 'claritynlp' };
const above = (limit: number) => `define result: where T.value > ${limit};`;
const WAIT = { timeout: 150_000, interval: 5 };

async function stored(store: Store, feature = 'result', job = '1') {
  const results: StoredResult[] = [];
  for await (const result of (await store.open(job)).scan(feature)) results.push(result);
  return results;
}

async function write(store: Store, source: string, job = '1') {
  const compilation = compile(source, { assumeFeatures: true });
  return writeResults(store, { job: await store.open(job), compilation });
}

describeStores('writing results', (it) => {
  test('replaces its own documents and no others', async () => {
    await putJob(it.store, { id: '1', name: 'Ward', replace: true }, [...temperatures(4), THEIRS]);
    await putJob(it.store, '2', temperatures(4));
    const [theirs] = await stored(it.store);
    await write(it.store, above(0), '2');
    await write(it.store, `${above(100)} define final other: where T;`);
    expect(await write(it.store, above(101))).toEqual([
      { name: 'result', written: 2, replaced: 3, others: 1 },
    ]);
    expect(await stored(it.store)).toEqual([
      theirs,
      expect.objectContaining({ job_id: 1, subject: 'p2', value: [102], phenotype_final: false }),
      expect.objectContaining({ subject: 'p3', job_date: { $date: expect.any(String) } }),
    ]);
    await write(it.store, above(999));
    expect(await stored(it.store)).toEqual([theirs]);
    expect(await stored(it.store, 'other')).toHaveLength(4);
    expect(await stored(it.store, 'result', '2')).toHaveLength(4);
    expect((await it.store.jobs()).jobs).toContainEqual({
      id: '1',
      name: 'Ward',
      origin: 'imported',
    });
  });

  test('does not read its own rows back as those of a task with the same name', async () => {
    await putJob(it.store, '1', [...temperatures(3), THEIRS]);
    const source = 'define result: Clarity.Task({}); define result: where result OR T.value > 100;';
    const rows = await rowsOf(it.store, '1', source);
    for (const replaced of [0, 3, 3]) {
      expect(await write(it.store, source)).toMatchObject([{ written: 3, replaced, others: 1 }]);
      expect(await rowsOf(it.store, '1', source)).toEqual(rows);
    }
  });

  test.for([['table'], ['csv', '--intermediate']])(
    'prints the same %s whether it writes or not',
    async (format) => {
      const dated = temperatures(4).map((row, i) => ({
        ...row,
        subject: `p${i >> 1}`,
        report_date: `2020-01-0${i + 1}`,
      }));
      await putJob(it.store, '1', [...dated, THEIRS, { nlpql_feature: 'T' }]);
      const file = join(scratchFolder(), 'a.nlpql');
      writeFileSync(
        file,
        'define result: Clarity.Task({}); define result: where result OR T.value > 100; define again: where T WITHIN 1 DAYS AFTER T;',
      );
      const place = [it.kind === 'embedded' ? '--workspace' : '--mongo', it.place];
      const args = ['run', file, '--job=1', '--format', ...format, ...place];
      const plain = await launch(args).ended;
      const writing = await launch([...args, '--write']).ended;
      expect([writing.code, writing.stdout]).toEqual([0, plain.stdout]);
      expect(writing.stderr).toMatch(/Left out 1 result[^]*Wrote 2 rows of again/);
    },
  );

  test('the route needs --allow-write, and later answers see what it wrote', async () => {
    await putJob(it.store, '1', temperatures(4));
    const params = { job: '1' };
    const closed = await serveStore(it.store);
    await expect(
      closed.call(api.writeResults, { params, body: { source: above(0) } }),
    ).rejects.toMatchObject({ kind: 'forbidden' });
    expect(await stored(it.store)).toEqual([]);

    const { call } = await serveStore(it.store, { allowWrite: true });
    const where = { leaf: 'result' };
    for (const [source, id] of [
      [above(102), 'p3'],
      ['define result: where T.value == 100;', 'p0'],
    ]) {
      const body = { source: `${source} define bad: where Nope;` };
      expect((await call(api.writeResults, { params, body })).skipped).toEqual(['bad']);
      const { groups } = await call(api.listGroups, {
        params,
        body: { context: 'patient', where },
      });
      expect(groups).toMatchObject([{ id }]);
    }
    await expect(call(api.writeResults, { params, body: { source: '' } })).rejects.toThrow(
      'No expression define can run',
    );
  });

  test('a write that fails midway leaves the old rows', async () => {
    await putJob(it.store, '1', temperatures(4));
    await write(it.store, above(101));
    const before = await stored(it.store);
    async function* documents() {
      for (let i = 0; i < 2500; i++) yield { ...before[0] };
      throw new Error('lost');
    }
    const defines = [{ name: 'result', documents: documents() }];
    await expect(it.store.writeResults(await it.store.open('1'), defines)).rejects.toThrow('lost');
    expect(await stored(it.store)).toEqual(before);
  });

  test('of two writes at once, one is kept whole and the other is told', async () => {
    await putJob(it.store, '1', temperatures(4));
    await write(it.store, above(102));
    const [first] = await stored(it.store);
    async function* documents() {
      for (let i = 0; i < 2500; i++) {
        if (i === 1500) await write(it.store, above(101));
        yield { ...first };
      }
    }
    const defines = [{ name: 'result', documents: documents() }];
    await expect(it.store.writeResults(await it.store.open('1'), defines)).rejects.toThrow(
      /changed while|at the same time/,
    );
    expect((await stored(it.store)).map(({ subject }) => subject)).toEqual(['p2', 'p3']);
  });

  test('a write that was killed is mended by the next', async () => {
    const size = 30_000;
    await putJob(it.store, '1', [...temperatures(size), THEIRS]);
    await write(it.store, above(size + 97));
    const before = await stored(it.store);
    const isEmbedded = it.kind === 'embedded';
    /** Data files or documents, which are quick to count. */
    const footprint = async () =>
      it.store instanceof MongoStore
        ? it.store.connection.results.estimatedDocumentCount()
        : readdirSync(join(it.place, 'jobs'), { recursive: true, encoding: 'utf8' }).filter(
            (name) => name.endsWith('results.jsonl'),
          ).length;
    const start = await footprint();

    const place = [isEmbedded ? '--workspace' : '--mongo', it.place];
    const { child, ended } = launch(['run', '--expr=T', '--job=1', '--write', ...place]);
    await vi.waitUntil(async () => (await footprint()) > start, WAIT);
    child.kill('SIGKILL');
    expect((await ended).stderr).not.toContain('Wrote');
    const after = await stored(it.store);
    expect(after).toEqual(before);

    await write(it.store, above(size + 98));
    expect((await stored(it.store)).map(({ subject }) => subject)).toEqual(['p9', `p${size - 1}`]);
    expect(await footprint()).toBe(isEmbedded ? start : start - 1);
  });
});

test('the built-in demo is not written into', async () => {
  const store = new LayeredStore(new EmbeddedStore(scratchFolder()), DEMO_JOB);
  onTestFinished(() => store.close());
  await expect(write(store, above(0), DEMO_JOB_ID)).rejects.toThrow('is the built-in demo');
});

describe.skipIf(!hasMongod)('writing into MongoDB', () => {
  async function start(args: string[]) {
    const mongod = await startTestMongod({ args });
    onTestFinished(mongod.stop);
    const connect = async (login = '') => {
      const store = await connectMongo(mongod.uri.replace('//', `//${login}`));
      onTestFinished(() => store.close());
      return store;
    };
    return { uri: mongod.uri, connect };
  }

  test('a read-only account is refused', async () => {
    const { uri, connect } = await start(['--auth']);
    const first = new MongoClient(uri);
    await first.db('admin').command({ createUser: 'root', pwd: 'pw', roles: ['root'] });
    await first.close();
    const root = await connect('root:pw@');
    const roles = [{ role: 'read', db: 'nlp' }];
    await root.connection.client.db('admin').command({ createUser: 'reader', pwd: 'pw', roles });
    await putJob(root, '1', temperatures(4));
    await expect(write(await connect('reader:pw@'), above(0))).rejects.toMatchObject({
      kind: 'forbidden',
      message: expect.stringContaining('may not write to nlp.phenotype_results'),
    });
  });
});
