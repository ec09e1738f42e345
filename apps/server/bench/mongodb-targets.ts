/** What a user of MongoDB waits for, through the built server and command, against the floor. */
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import * as api from '@nlpql/api';
import { counted, formulaKeys, formulaOf, leavesOfFile } from '@nlpql/evaluator';
import { DEMO_JOB_ID } from '../src/demo/index.ts';
import { importResults } from '../src/import/index.ts';
import { connectMongo, type MongoStore } from '../src/stores/mongo/mongo-store.ts';
import { freshJob, totalsOf } from './answers.ts';
import { withChromium } from './browser.ts';
import { type Case, caseOf, LOGIC, MIXED, PAGE } from './cases.ts';
import { timeFirstCount } from './first-count.ts';
import { expectSame, median, timed } from './measure.ts';
import { timeFloor } from './mongodb.ts';
import { atMost, progress, time, type Verdict } from './report.ts';
import { BIN, type Server, withServer } from './server.ts';
import type { Setting } from './setting.ts';

const params = { job: DEMO_JOB_ID };
const context = 'patient';
const EDITS = 9;
const FLOORS_IN_A_ROW = 12;
const SAMPLE_JOB = '11222';

/** Its collection has no indexes. */
type MongoSetting = Setting & { readonly uri: string };

/** The two requests that the headline waits for. */
async function headline(
  server: Server,
  { source, compilation }: Case,
): Promise<number | undefined> {
  const leaves = leavesOfFile(compilation).map(({ key }) => key);
  const [{ defines }] = await Promise.all([
    api.call(api.getCounts, { params, body: { source } }, server),
    api.call(api.getOverlaps, { params, body: { context, leaves } }, server),
  ]);
  return defines[0]?.groups;
}

/** The time to the headline, with the list of patients under way as on the page. */
async function openJob(server: Server): Promise<number> {
  const start = performance.now();
  await api.call(api.getJobVersion, { params }, server);
  await api.call(api.getJob, { params }, server);
  const where = formulaKeys(formulaOf(MIXED.clause));
  const list = api.call(api.listGroups, { params, body: { context, where, limit: PAGE } }, server);
  await headline(server, MIXED);
  const ms = performance.now() - start;
  await Promise.all([api.call(api.getCatalog, { params }, server), list]);
  return ms;
}

/** The medians of the floor and of `open`'s time. Each run has a new server, which has made no copy. */
async function timeOpening(
  store: MongoStore,
  { uri, runs, workspace }: MongoSetting,
  open: (server: Server) => Promise<number>,
): Promise<{ floor: number; first: number }> {
  const [floors, firsts]: [number[], number[]] = [[], []];
  for (let run = 0; run < runs; run++) {
    floors.push(await timeFloor(store, DEMO_JOB_ID, MIXED, 3));
    firsts.push(await withServer(['--workspace', workspace, '--mongo', uri], open));
  }
  return { floor: median(floors), first: median(firsts) };
}

export async function timePage(store: MongoStore, setting: MongoSetting): Promise<Verdict[]> {
  progress('MongoDB: opening a job, and edits');
  const edit = (i: number): Case =>
    caseOf('edit', MIXED.source.replace('100.4', (100.5 + i / 10).toFixed(1)));
  const expected = (await totalsOf(await freshJob(store), edit(EDITS - 1))).groups;
  const edits: number[] = [];
  const { floor, first } = await timeOpening(store, setting, async (server) => {
    const opening = await openJob(server);
    const { ms, value } = await timed(EDITS, (_, i) => headline(server, edit(i)));
    expectSame('an edit', { server: value, MongoDB: expected });
    edits.push(ms);
    return opening;
  });
  const edited = median(edits);
  return [
    atMost(
      `An edit (${time(edited)}) against the floor`,
      edited / floor,
      0.1,
      (ratio) => `${ratio.toFixed(2)}x`,
    ),
    atMost(
      `The requests for the page's first count (${time(first)}) against the floor (${time(floor)})`,
      first / floor,
      5,
    ),
  ];
}

/** The browser shares the cores with the server and MongoDB. */
export async function timePageInChromium(
  store: MongoStore,
  setting: MongoSetting,
): Promise<Verdict> {
  progress('MongoDB: opening a job in Chromium');
  const expected = (await totalsOf(await freshJob(store), MIXED)).groups;
  const { floor, first } = await withChromium((browser) =>
    timeOpening(store, setting, async ({ baseUrl }) => {
      const { ms, groups } = await timeFirstCount(browser, baseUrl);
      expectSame('the first count', { page: groups, MongoDB: expected });
      return ms;
    }),
  );
  const work = `The first count in Chromium (${time(first)}) against the floor (${time(floor)})`;
  return atMost(work, first / floor, 5);
}

/** ClarityNLP's sample job, repeated with other patients until it has about `size` results. */
async function repeatedSample(store: MongoStore, folder: string, size: number): Promise<void> {
  const { jobs } = await importResults(join(folder, 'data', `job-${SAMPLE_JOB}.json.gz`), store);
  const copies = Math.max(1, Math.round(size / (jobs[0]?.results ?? 1)));
  const own = (field: string): object => ({ $concat: [`$${field}`, '-', { $toString: '$copy' }] });
  const { results, client } = store.connection;
  const pipeline = [
    { $set: { copy: { $range: [0, copies] } } },
    { $unwind: '$copy' },
    { $set: { subject: own('subject'), report_id: own('report_id') } },
    { $unset: ['_id', 'copy', 'nlpql_workbench'] },
    { $out: results.collectionName },
  ];
  await results.aggregate(pipeline).toArray();
  await client.db('admin').command({ fsync: 1 });
}

/** A write lasts through a machine's slow and quick spells, so its floor is timed for about as long. */
async function meanFloor(store: MongoStore, job: string): Promise<number> {
  let sum = 0;
  for (let run = 0; run < FLOORS_IN_A_ROW; run++) sum += await timeFloor(store, job, LOGIC, 1);
  return sum / FLOORS_IN_A_ROW;
}

/** The target is for the sample job. On the demo, the expression has four times the rows. */
export async function timeWrite(
  demo: MongoStore,
  { uri, size, runs, workspace }: MongoSetting,
): Promise<Verdict> {
  progress('MongoDB: run --write');
  const samples = process.env.NLPQL_CONFORMANCE_DIR;
  const store = samples ? await connectMongo(uri, { database: 'sample', seconds: 3600 }) : demo;
  if (samples) await repeatedSample(store, samples, size);
  const job = samples ? SAMPLE_JOB : DEMO_JOB_ID;
  const expression = /where (.*);/.exec(LOGIC.source)?.[1] ?? '';
  const place = ['--mongo', `${uri}/${store.namespace.database}`, '--workspace', workspace];
  const args = [BIN, 'run', '--write', '--job', job, '--expr', expression, ...place];
  const written = { nlpql_feature: 'result' };
  const { results } = store.connection;
  const floors: number[] = [];
  const { ms } = await timed(
    runs,
    () => promisify(execFile)(process.execPath, args, { maxBuffer: 2 ** 31 }),
    async () => {
      await results.deleteMany(written);
      floors.push(await meanFloor(store, job));
    },
  );
  const floor = median(floors);
  const { deletedCount: rows } = await results.deleteMany(written);
  if (samples) await store.connection.db.dropDatabase().finally(() => store.close());
  const work = `run --write of ${counted(rows, 'row')} of the ${samples ? 'sample job' : 'demo'}`;
  return atMost(`${work} (${time(ms)}) against the floor (${time(floor)})`, ms / floor, 16);
}
