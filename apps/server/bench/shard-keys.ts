/** Compares shard keys on a real cluster of two shards. It counts rows, so a busy machine changes nothing. */
import { compile, formatCount, formulaOf, leavesOf } from '@nlpql/evaluator';
import { Command } from 'commander';
import { type Document, MongoClient } from 'mongodb';
import { DEMO_JOB_ID, loadDemo } from '../src/demo/index.ts';
import { Failure } from '../src/errors.ts';
import { connectMongo, type MongoStore } from '../src/stores/mongo/mongo-store.ts';
import { writeResults } from '../src/write/write-results.ts';
import { type Cluster, startCluster } from '../test/cluster.ts';
import { MIXED } from './cases.ts';
import { printTable, progress } from './report.ts';

const KEYS: readonly Document[] = [
  { job_id: 1, subject: 'hashed' },
  { job_id: 1, _id: 'hashed' },
  { subject: 'hashed' },
  { _id: 'hashed' },
];

const { results } = new Command()
  .option('--results <count>', 'the size of the job', Number, 100_000)
  .parse()
  .opts<{ results: number }>();

/** What each shard's own profiler saw of the work: rows read and sent on, and processor time. */
async function workByShard(
  cluster: Cluster,
  database: string,
  work: () => Promise<unknown>,
): Promise<Record<'read' | 'sent' | 'ms', number>[]> {
  const clients = cluster.shards.map(({ uri }) => new MongoClient(uri, { directConnection: true }));
  const shards = clients.map((client) => client.db(database));
  for (const db of shards) await db.command({ profile: 2 });
  await work();
  const $group = {
    _id: null,
    read: { $sum: '$docsExamined' },
    sent: { $sum: '$nreturned' },
    ns: { $sum: '$cpuNanos' },
  };
  const figures = [];
  for (const db of shards) {
    await db.command({ profile: 0 });
    const profile = db.collection('system.profile');
    const [sums] = await profile
      .aggregate([{ $match: { ns: `${database}.phenotype_results` } }, { $group }])
      .toArray();
    figures.push({
      read: sums?.read ?? 0,
      sent: sums?.sent ?? 0,
      ms: Math.round((sums?.ns ?? 0) / 1e6),
    });
    await profile.drop();
  }
  await Promise.all(clients.map((client) => client.close()));
  return figures;
}

async function writesByDocument(store: MongoStore): Promise<string> {
  const compilation = compile('define both: where hasShock AND hasDyspnea;', {
    assumeFeatures: true,
    context: 'document',
  });
  try {
    await writeResults(store, { job: await store.open(DEMO_JOB_ID), compilation });
    return 'works';
  } catch (error) {
    if (error instanceof Failure && error.kind === 'write-failed') return 'refused';
    throw error;
  }
}

async function measure(cluster: Cluster, key: Document, database: string): Promise<string[]> {
  progress(JSON.stringify(key));
  const store = await connectMongo(cluster.uri, { database });
  const admin = store.connection.client.db('admin');
  await admin.command({ shardCollection: `${database}.phenotype_results`, key });
  await store.indexes.create();
  await loadDemo(store, { results });
  const job = await store.open(DEMO_JOB_ID);
  const cohort = await workByShard(cluster, database, () =>
    job.cohort('patient', { where: formulaOf(MIXED.clause) }),
  );
  const request = {
    context: 'patient',
    leaves: leavesOf(MIXED.clause),
    groups: ['19054'],
  } as const;
  const patient = await workByShard(cluster, database, () => job.counts(request));
  const row = [
    `\`${JSON.stringify(key)}\``,
    ...(['read', 'sent', 'ms'] as const).map((name) =>
      cohort.map((shard) => formatCount(shard[name])).join(' + '),
    ),
    patient.map(({ read }) => read).join(' + '),
    await writesByDocument(store),
  ];
  await store.close();
  return row;
}

const cluster = await startCluster();
try {
  const rows = [];
  for (const [i, key] of KEYS.entries()) rows.push(await measure(cluster, key, `key${i}`));
  const header = [
    'Shard key',
    'Results read',
    'Groups sent on',
    'Processor ms',
    'Read for one patient',
    'Writing by document',
  ];
  printTable(`${formatCount(results)} results on two shards`, header, rows);
} finally {
  await cluster.stop();
}
