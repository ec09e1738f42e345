import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { compile, type Context, leavesOfFile } from '@nlpql/evaluator';
import { DEMO_JOB_ID, loadDemo } from '../src/demo/index.ts';
import { countDefines } from '../src/engine/counts.ts';
import { Engine } from '../src/engine/engine.ts';
import { EmbeddedStore } from '../src/stores/embedded/embedded-store.ts';
import type { MongoStore } from '../src/stores/mongo/mongo-store.ts';
import type { Store } from '../src/stores/store.ts';
import { writeResults } from '../src/write/write-results.ts';
import { type Cluster, findMongos, startCluster } from './cluster.ts';
import { nlpql } from './command.ts';
import { emptyStore, leftovers, patients, rawPatients } from './mongo-rows.ts';
import { REFERENCE_EXPRESSION } from './reference.ts';
import { scratchFolder } from './scratch.ts';
import { hasMongod, keptBy, putJob, rowsOf } from './stores.ts';

const EXPRESSIONS = [
  REFERENCE_EXPRESSION,
  'hasDyspnea NOT Temperature.value >= 101',
  'Temperature.value >= 100.4 WITHIN 2 DAYS OF (hasDyspnea OR hasTachycardia)',
  'Temperature ON AT LEAST 1 DAYS',
];

async function write(store: Store, id: string, expression: string, context: Context) {
  const source = `define written: where ${expression};`;
  const compilation = compile(source, { assumeFeatures: true, context });
  return writeResults(store, { job: await store.open(id), compilation });
}

async function rowsByShard({ connection }: MongoStore) {
  const stats = await connection.results.aggregate([{ $collStats: { count: {} } }]).toArray();
  return stats.map(({ count }) => Number(count));
}

describe.skipIf(!hasMongod || !(await findMongos()))('a sharded cluster', () => {
  let cluster: Cluster;
  beforeAll(async () => void (cluster = await startCluster()));
  afterAll(() => cluster.stop());

  const shard = (database: string, ...more: string[]) =>
    nlpql(['index', '--shard', '--mongo', `${cluster.uri}/${database}`, ...more]);

  it('is set up by nlpql index --shard, and then answers and changes as the embedded store does', async () => {
    expect((await shard('nlp', '--print')).stdout).toContain(
      'sh.shardCollection("nlp.phenotype_results", {"_id":"hashed"}',
    );
    expect(await shard('nlp')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('is sharded'),
    });
    const store = await emptyStore(cluster.uri, 'nlp');
    const both = <T>(work: (each: Store) => Promise<T>) =>
      Promise.all([work(store), work(embedded)]);
    const embedded = new EmbeddedStore(scratchFolder());
    await both((each) => loadDemo(each, { patients: 300 }));
    const [first = 0, second = 0] = await rowsByShard(store);
    expect(Math.min(first, second) / (first + second)).toBeGreaterThan(0.4);

    for (const context of ['patient', 'document'] as const) {
      for (const expression of EXPRESSIONS) {
        const [sharded, expected] = await both((each) =>
          rowsOf(each, DEMO_JOB_ID, `define result: where ${expression};`, context),
        );
        expect(expected.length, `${expression} by ${context}`).toBeGreaterThan(0);
        expect(sharded).toEqual(expected);
      }
      const [sharded, expected] = await both(async (each) => [
        await write(each, DEMO_JOB_ID, 'Temperature AND hasDyspnea', context),
        await keptBy(each, DEMO_JOB_ID, 'written', context),
      ]);
      expect(sharded).toEqual(expected);
    }

    await putJob(store, '1', patients('a', 'b'));
    await putJob(store, '1', patients(['c', 'c'], 'd'));
    await putJob(store, { id: '1', add: true }, patients(['c', 'c'], 'e'));
    expect(await keptBy(store, '1', 'A')).toEqual(['c', 'd', 'e']);
    await store.deleteJob('1');
    expect([await rawPatients(store, '1'), await leftovers(store)]).toEqual([[], []]);
  });

  it('gives a copy for live counts the results of every shard', async () => {
    const store = await emptyStore(cluster.uri, 'copied');
    expect(await shard('copied')).toMatchObject({ code: 0 });
    await loadDemo(store, { results: 25_000 });
    const engine = new Engine(store, { bytes: 64 * 1024 ** 2, seconds: 300 });
    const [live, own] = [await engine.liveJob(DEMO_JOB_ID), await engine.job(DEMO_JOB_ID)];
    expect(await live.size('patient')).toEqual(await own.size('patient'));
    const file = compile(`define x: where ${EXPRESSIONS[2]};`, { assumeFeatures: true });
    expect(await countDefines(live, file)).toEqual(await countDefines(own, file));
    expect(await live.answeredBy('patient', leavesOfFile(file))).toBe('copy');
  });

  it('with subject in its key, names a list as the cause and loses nothing', async () => {
    const store = await emptyStore(cluster.uri, 'bysubject');
    const admin = store.connection.client.db('admin');
    await admin.command({ enableSharding: 'bysubject' });
    await admin.command({
      shardCollection: 'bysubject.phenotype_results',
      key: { subject: 'hashed' },
    });
    expect((await shard('bysubject')).stderr).toContain('already sharded by {"subject":"hashed"}');

    const old = [
      ...patients('a', 'b'),
      { nlpql_feature: 'B', subject: 'a', report_id: 'r' },
      { nlpql_feature: 'C' },
    ];
    await putJob(store, '1', old);
    const refusal = 'a field of its shard key is a list';
    await expect(putJob(store, '1', patients('x', ['y', 'y']))).rejects.toThrow(refusal);
    await expect(write(store, '1', 'A AND B', 'document')).rejects.toThrow(refusal);
    expect([await rawPatients(store, '1'), await leftovers(store)]).toEqual([
      ['a', 'a', 'b', 'undefined'],
      [],
    ]);
    await putJob(store, '2', patients('p'));
    await putJob(store, '1', patients('z'));
    await store.deleteJob('1');
    expect((await store.jobs()).jobs).toMatchObject([{ id: '2' }]);
  });

  it('names a lost shard, gives no partial answer, and recovers', async () => {
    const store = await emptyStore(cluster.uri, 'lost');
    const { client } = store.connection;
    await client.db('admin').command({ enableSharding: 'lost', primaryShard: 'shard0' });
    await store.indexes.sharding.apply();
    const everyone = Array.from({ length: 40 }, (_, i) => `p${10 + i}`);
    await putJob(store, '1', patients(...everyone));
    const writer = await store.createJob({ id: '1', replace: true });
    await writer.add([{ result: { _id: 'new', job_id: 1, ...patients('new')[0] } }]);
    await cluster.shards[1]!.kill();
    const failures = await Promise.all(
      [keptBy(store, '1', 'A'), writer.prepare()].map((work) =>
        work.catch((error) => error.message),
      ),
    );
    expect(failures).toEqual(
      [1, 2].map(() => expect.stringContaining('cannot reach its shard shard1')),
    );
    await cluster.shards[1]!.restart();
    await expect.poll(() => keptBy(store, '1', 'A'), { timeout: 120_000 }).toEqual(everyone);
  });
});
