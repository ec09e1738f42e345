/** MongoDB's figures for one size of job. */
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { counted } from '@nlpql/evaluator';
import { importResults } from '../src/import/index.ts';
import type { MongoStore } from '../src/stores/mongo/mongo-store.ts';
import { timeLiveCounts } from './answers.ts';
import type { Answer } from './embedded.ts';
import { timeExport } from './export.ts';
import { expectSame, geometricMean } from './measure.ts';
import { timePage, timePageInChromium, timeWrite } from './mongodb-targets.ts';
import { type Indexed, timeIndexed, timeUnindexed, type Unindexed } from './mongodb.ts';
import {
  atLeast,
  atMost,
  megabytes,
  printTable,
  printVerdicts,
  progress,
  time,
  times,
} from './report.ts';
import { scalingOfSource } from './scaling.ts';
import type { Costs, Setting } from './setting.ts';

type Row = Unindexed & { readonly embedded: Answer; readonly indexed?: Indexed };

function printFigures(title: string, rows: readonly Row[]): void {
  printTable(
    `${title}, MongoDB: patient count and first page`,
    ['Expression', 'Floor', 'First page', 'Of floor', 'With counts'],
    rows.map(({ embedded, floor, first, whole }) => [
      embedded.each.name,
      ...[floor, first].map(time),
      times(first / floor),
      `${time(whole)}, ${times(whole / floor)}`,
    ]),
  );
  printTable(
    `${title}, MongoDB: with the indexes`,
    ['Expression', 'First page', 'Next page', 'One patient'],
    rows.map(({ embedded, indexed }) => [
      embedded.each.name,
      ...[indexed?.first, indexed?.nextPage, indexed?.patient].map((ms) => time(ms ?? NaN)),
    ]),
  );
}

export async function loadMongo(mongo: MongoStore, { file }: Setting): Promise<void> {
  progress('MongoDB: import');
  await importResults(file, mongo);
  await mongo.connection.client.db('admin').command({ fsync: 1 });
}

/** The store holds the job, with no indexes. Its answers must be the embedded store's. */
export async function benchMongo(
  mongo: MongoStore,
  setting: Setting & { readonly uri: string },
  answers: readonly Answer[],
): Promise<Costs> {
  const { size, runs, folder, workspace, uri } = setting;
  const title = counted(size, 'result');
  const unindexed: Row[] = [];
  for (const embedded of answers) {
    const figures = await timeUnindexed(mongo, embedded.each, runs);
    expectSame(embedded.each.name, { MongoDB: figures.totals, embedded: embedded.totals });
    unindexed.push({ ...figures, embedded });
  }
  const page = await timePage(mongo, setting);
  if (setting.browser) page.push(await timePageInChromium(mongo, setting));
  progress('MongoDB: live counts, scaling and export');
  const live = await timeLiveCounts(mongo, runs);
  const scaling = await scalingOfSource(mongo, runs);
  const csv = join(folder, 'mongodb.csv');
  // A copy for live counts would be made meanwhile, and its memory counted as the export's.
  const place = ['--workspace', workspace, '--mongo', uri, '--copy-budget', '0'];
  const exported = await timeExport(place, 'main', csv);
  await rm(csv);
  // These two are last, because their writes keep mongod busy for a while afterwards.
  const write = await timeWrite(mongo, setting);
  const indexed = await timeIndexed(mongo, runs);
  const rows = unindexed.map((row, i): Row => ({ ...row, indexed: indexed[i] }));
  const mean = (figure: (row: Row) => number): number => geometricMean(rows.map(figure));
  const ofFloor = ({ first, floor }: Row): number => first / floor;
  const faster = (work: 'nextPage' | 'patient'): number =>
    mean((row) => row.first / (row.indexed?.[work] ?? NaN));

  printFigures(title, rows);
  printVerdicts(`${title}, MongoDB: targets`, [
    atMost('First answer against the floor, mean', mean(ofFloor), 3.5),
    atMost('First answer against the floor, worst', Math.max(...rows.map(ofFloor)), 3.5),
    ...page,
    write,
    atLeast('Indexed next page, faster than first answer', faster('nextPage'), 20),
    atLeast('Indexed patient, faster than first answer', faster('patient'), 20),
    atMost(`Live counts of 16 defines against 1 (${time(live.one)})`, live.sixteen / live.one, 2),
    atLeast(
      'Embedded, faster than MongoDB',
      mean((row) => row.whole / row.embedded.page),
      50,
    ),
    atMost(`Main CSV (${time(exported.ms)}), memory`, exported.growth, 200e6, megabytes),
    ...scaling,
  ]);
  return { 'MongoDB first answer': mean((row) => row.first) };
}
