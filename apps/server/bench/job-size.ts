import { join } from 'node:path';
import { counted, formatCount } from '@nlpql/evaluator';
import { importResults } from '../src/import/index.ts';
import { startMongod } from '../src/mongod/index.ts';
import { EmbeddedStore } from '../src/stores/embedded/embedded-store.ts';
import { connectMongo } from '../src/stores/mongo/mongo-store.ts';
import type { MongoStore } from '../src/stores/mongo/mongo-store.ts';
import { timeLiveCounts } from './answers.ts';
import { CASES } from './cases.ts';
import type { Case } from './cases.ts';
import { writeDemoFile } from './demo-file.ts';
import { timeEmbedded, timeLoading } from './embedded.ts';
import { geometricMean } from './measure.ts';
import { memoryOfExport, memoryOfJob } from './memory.ts';
import { mongoTargets } from './mongodb-targets.ts';
import { timeIndexed, timeUnindexed } from './mongodb.ts';
import type { Indexed, Unindexed } from './mongodb.ts';
import { atLeast, atMost, printTable, printVerdicts, progress, time, times } from './report.ts';
import { scalingOfSource } from './scaling.ts';
import { benchTime } from './time.ts';

/** What is compared between one size of job and the next. */
export type Costs = Readonly<Record<string, number>>;

export interface Setting {
  readonly size: number;
  readonly runs: number;
  readonly folder: string;
  readonly cacheGb: number;
}

const megabytes = (bytes: number): string => `${Math.round(bytes / 1e6)} MB`;

async function compare(
  mongo: MongoStore,
  uri: string,
  { size, runs, folder }: Setting,
): Promise<Costs> {
  const title = counted(size, 'result');
  const path = join(folder, 'results.jsonl');
  const workspace = join(folder, 'workspace');
  progress(`building a job of ${title}`);
  await writeDemoFile(path, { results: size });
  const loading = await timeLoading(path, workspace, runs);
  const embedded = new EmbeddedStore(workspace);
  await importResults(path, mongo);
  await mongo.connection.client.db('admin').command({ fsync: 1 });

  const unindexed: (Unindexed & { each: Case; embedded: number })[] = [];
  for (const each of CASES) {
    const figures = await timeUnindexed(mongo, each, runs);
    unindexed.push({
      each,
      ...figures,
      embedded: await timeEmbedded(embedded, each, figures.totals, runs * 3),
    });
  }
  await benchTime(title, { MongoDB: mongo, Embedded: embedded }, runs);
  progress('live counts and scaling');
  const live = {
    MongoDB: await timeLiveCounts(mongo, runs),
    Embedded: await timeLiveCounts(embedded, runs * 3),
  };
  const scaling = [
    ...(await scalingOfSource(mongo, runs)),
    ...(await scalingOfSource(embedded, runs)),
  ];
  const held = await memoryOfJob(workspace);
  const exports = {
    MongoDB: await memoryOfExport(['--workspace', workspace, '--mongo', uri]),
    Embedded: await memoryOfExport(['--workspace', workspace]),
    'Embedded, intermediate': await memoryOfExport(['--workspace', workspace], 'intermediate'),
  };
  const indexed = await timeIndexed(mongo, runs);
  // Last, because its writes keep mongod busy for a while afterwards.
  const targets = await mongoTargets(mongo, { uri, size, runs, folder });
  type Row = (typeof unindexed)[number] & { indexed?: Indexed };
  const rows = unindexed.map((row, i): Row => ({ ...row, indexed: indexed[i] }));

  const mean = (figure: (row: Row) => number): number => geometricMean(rows.map(figure));

  printTable(
    `${title}: patient count and first page`,
    ['Expression', 'Patients', 'Rows', 'Floor', 'MongoDB', 'Of floor', 'With counts', 'Embedded'],
    rows.map(({ each, totals, floor, first, whole, embedded: own }) => [
      each.name,
      ...[totals.groups, totals.rows].map(formatCount),
      ...[floor, first].map(time),
      times(first / floor),
      `${time(whole)}, ${times(whole / floor)}`,
      time(own),
    ]),
  );
  printTable(
    `${title}: MongoDB with the indexes`,
    ['Expression', 'First page', 'Next page', 'One patient'],
    rows.map(({ each, indexed: own }) => [
      each.name,
      ...[own?.first, own?.nextPage, own?.patient].map((ms) => time(ms ?? NaN)),
    ]),
  );
  printTable(
    `${title}: other times`,
    ['Work', 'Time'],
    [
      ['Bare read with JSON.parse', time(loading.bare)],
      ['Embedded: import', time(loading.importing)],
      ['Embedded: longest stall during imports', time(loading.stall)],
      ['Embedded: open after a restart', time(loading.reopening)],
      ...Object.entries(live).map(([store, own]) => [
        `${store}: live counts of 1 define, of 16, rearranged`,
        [own.one, own.sixteen, own.rearranged].map(time).join(', '),
      ]),
      ...Object.entries(exports).map(([store, own]) => [
        `${store}: export ${counted(own.rows, 'row')}`,
        time(own.ms),
      ]),
    ],
  );
  printVerdicts(`${title}: targets`, [
    atMost(
      'MongoDB first answer against the floor, mean',
      mean((row) => row.first / row.floor),
      3.5,
    ),
    atMost(
      'MongoDB first answer against the floor, worst',
      Math.max(...rows.map((row) => row.first / row.floor)),
      3.5,
    ),
    ...targets,
    atLeast(
      'Indexed next page, faster than first answer',
      mean((row) => row.first / (row.indexed?.nextPage ?? NaN)),
      20,
    ),
    atLeast(
      'Indexed patient, faster than first answer',
      mean((row) => row.first / (row.indexed?.patient ?? NaN)),
      20,
    ),
    ...Object.entries(live).map(([store, own]) =>
      atMost(`${store}, live counts of 16 defines against 1`, own.sixteen / own.one, 2),
    ),
    atLeast(
      'Embedded, faster than MongoDB',
      mean((row) => row.first / row.embedded),
      50,
    ),
    atMost('Import against a bare read', loading.importing / loading.bare, 2),
    atMost('Main CSV against a bare read', exports.Embedded.ms / loading.bare, 3),
    atMost(
      'Intermediate CSV against a bare read',
      exports['Embedded, intermediate'].ms / loading.bare,
      3,
    ),
    atMost('First answer after a restart, against an edit', loading.firstAnswer / loading.edit, 10),
    atLeast('Opening, faster than importing', loading.importing / loading.reopening, 10),
    atMost(
      'Embedded, memory for each result',
      held / size,
      150,
      (bytes) => `${Math.round(bytes)} B`,
    ),
    ...Object.entries(exports).map(([store, own]) =>
      atMost(`${store}, memory to export`, own.growth, 200e6, megabytes),
    ),
    ...scaling,
  ]);
  return {
    'MongoDB first answer': mean((row) => row.first),
    'Embedded first answer': mean((row) => row.embedded),
    'Embedded import': loading.importing,
    'Embedded memory': held,
  };
}

/** Builds a job of one size in both stores, and prints its figures. */
export async function benchJobSize(setting: Setting): Promise<Costs> {
  const args = ['--wiredTigerCacheSizeGB', String(setting.cacheGb)];
  const mongod = await startMongod({ dbPath: join(setting.folder, 'mongod'), args });
  const mongo = await connectMongo(mongod.uri, { seconds: 3600 });
  try {
    return await compare(mongo, mongod.uri, setting);
  } finally {
    await mongo.close();
    await mongod.kill();
  }
}
