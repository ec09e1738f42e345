import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MongoClient } from 'mongodb';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { jsonLines } from './importing.ts';
import { startTestMongod } from './mongod.ts';
import { launch, nlpql } from './command.ts';
import { scratchFolder } from './scratch.ts';
import { hasMongod } from './stores.ts';
import { demoResults, loadDemo } from '../src/demo/index.ts';
import type { JobSink } from '../src/stores/job-writer.ts';
import type { JobReader } from '../src/stores/store.ts';
import { reportText } from '../src/selftest/report.ts';
import { inScratchFolder } from '../src/selftest/scratch-folder.ts';
import { selftest } from '../src/selftest/selftest.ts';

const WAIT = { timeout: 150_000, interval: 10 };
const load = (sink: JobSink) => loadDemo(sink, { patients: 60 });
const leftovers = (folder: string) =>
  readdirSync(folder).filter((name) => name.startsWith('nlpql'));

function dataFile(content: string) {
  const path = join(scratchFolder(), 'results.json');
  writeFileSync(path, content);
  return path;
}

/** Every way in which a value or an id may be stored. */
function untidyFile() {
  const values = [101, '101.5', [99], null, '', 'high', true, [1, 2], 0, { $numberLong: '7' }, -3];
  const ids = ['1', 1, ['2'], ['2', '2'], ['1', '2'], null, '007', 7, '', 3.5, 'p', 'q', 'r'];
  const results = Array.from({ length: 60 }, (_, i) => ({
    nlpql_feature: ['A', 'B', 'notes', 'has space'][i % 4],
    subject: ids[i % ids.length],
    report_id: ids[(i * 5) % 12],
    value: values[i % values.length],
    other: values[i % 7],
  }));
  return dataFile(jsonLines(results));
}

const FAULTS: [string, (job: JobReader) => Partial<JobReader>, RegExp][] = [
  [
    'swaps one id for another',
    (job) => ({
      async cohort(...question) {
        const cohort = await job.cohort(...question);
        const ids: typeof cohort.ids = async (window) =>
          (await cohort.ids(window)).map((id, i) => (i === 0 ? 'stranger' : id));
        return { total: cohort.total, ids };
      },
    }),
    /missed 1 and added 1/,
  ],
  [
    'ignores the context',
    (job) => ({ cohort: (_, query) => job.cohort('patient', query) }),
    /FAILED by document/,
  ],
  [
    'counts each result twice',
    (job) => ({
      tallies: async (...question) => {
        const table = await job.tallies(...question);
        return {
          ...table,
          tallies: table.tallies.map((t) => ({ ...t, counts: t.counts.map((n) => n * 2) })),
        };
      },
    }),
    /the store counted [\d,]+ rows, not/,
  ],
];

test.each(FAULTS)('it fails a store that %s', async (_, fault, message) => {
  const reports = await inScratchFolder((store) => {
    const open = store.open.bind(store);
    store.open = async (id) => {
      const job = await open(id);
      return Object.assign(Object.create(job), fault(job));
    };
    return selftest(store, { load, size: 30 });
  });
  expect(reportText(reports)).toMatch(message);
  expect(reportText(reports)).toMatch(/\d+ of 60 tests failed\.\n$/);
});

test('the expected answers use no code but their own', () => {
  for (const name of ['expression', 'facts', 'sets']) {
    const source = readFileSync(new URL(`../src/selftest/${name}.ts`, import.meta.url), 'utf8');
    expect(source).not.toMatch(/from '(?!\.\/(?:expression|facts)\.ts')/);
  }
});

test('with no flags it tests the embedded store, says so and cleans up', async () => {
  const TMPDIR = scratchFolder();
  const { stdout, code } = await launch(['selftest'], { env: { TMPDIR } }).ended;
  expect(stdout).toMatch(/^Testing the embedded store .*All 600 tests passed/s);
  expect(Number(/(\d+) of the 600 cohorts have members/.exec(stdout)?.[1])).toBeGreaterThan(400);
  expect([code, leftovers(TMPDIR)]).toEqual([0, []]);
});

test('it passes on untidy values', async () => {
  const outcome = await nlpql(['selftest', '--data', untidyFile()]);
  expect(outcome).toMatchObject({ code: 0, stdout: expect.stringContaining('All 600 tests') });
});

test.each([
  [['--mongo', 'local', '--mongoport', '1'], 'cannot be used with'],
  [['--mongoport', 'x'], 'Give a whole number'],
  [['--mongohost', 'a/b'], 'Give a host name'],
  [['--job', '1'], '--job picks a job of the --data file'],
])('%j is a wrong call', async (flags, message) => {
  const outcome = await nlpql(['selftest', ...flags]);
  expect(outcome).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});

describe.skipIf(!hasMongod)('on MongoDB', () => {
  async function start() {
    const mongod = await startTestMongod();
    const client = new MongoClient(mongod.uri);
    onTestFinished(() => client.close().then(mongod.stop));
    const results = client.db('nlp').collection('phenotype_results');
    await results.insertOne({ job_id: 12345 });
    const expectUntouched = async () => {
      const { databases } = await client.db().admin().listDatabases();
      expect(databases.map(({ name }) => name).filter((name) => /nlp/.test(name))).toEqual(['nlp']);
      expect(await results.countDocuments()).toBe(1);
    };
    return { ...mongod, expectUntouched };
  }

  test('it passes in a database of its own, and removes that', async () => {
    const { port, expectUntouched } = await start();
    const address = ['--mongohost', '127.0.0.1', '--mongoport', String(port)];
    const { stdout, code } = await nlpql(['selftest', '--data', untidyFile(), ...address]);
    expect(stdout).toMatch(/^Testing MongoDB.*All 600 tests passed/s);
    expect(code).toBe(0);
    await expectUntouched();
  });

  test('it cleans up after a truncated file and after Ctrl+C', async () => {
    const { uri, expectUntouched } = await start();
    const whole = jsonLines([...demoResults({ results: 5000 })]);
    const flags = ['selftest', '--mongo', `${uri}/nlp`, '--data'];
    expect((await nlpql([...flags, dataFile(whole.slice(0, -20))])).code).toBe(1);
    await expectUntouched();

    const { child, output, ended } = launch([...flags, dataFile(whole)]);
    await vi.waitUntil(() => output.stderr.includes('100 of 600'), WAIT);
    child.kill('SIGINT');
    expect((await ended).code).toBe(130);
    await expectUntouched();
  });
});
