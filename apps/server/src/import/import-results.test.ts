import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { imported, jsonLines, refusal } from '../../test/importing.ts';
import { MemorySink } from '../../test/memory-sink.ts';
import { scratchFolder } from '../../test/scratch.ts';
import { demoResults } from '../demo/index.ts';
import { Failure } from '../errors.ts';
import { IMPORT_LIMITS, importResults, type ImportProgress } from './index.ts';

const result = (fields: object) => ({
  nlpql_feature: 'A',
  subject: 's',
  report_id: 'r',
  ...fields,
});
const inJobs = (ids: unknown[]) => jsonLines(ids.map((job_id, n) => result({ _id: n, job_id })));
const repeat = <T>(item: T, length: number) => Array.from({ length }, () => item);

test('sums up what came in and what was left out', async () => {
  const { format, jobs, leftOut, notes } = await imported(
    jsonLines([
      result({ _id: 'a', job_id: 5, subject: 19054 }),
      result({ _id: 'b', job_id: '5', subject: ['19054'], nlpql_feature: 'B', report_id: 'q' }),
      result({ _id: 'c', job_id: 5, subject: null, nlpql_feature: 'b' }),
      { job_id: 5 },
    ]),
  );
  const features = ['A', 'B', 'b'].map((name) => ({ name, count: 1 }));
  expect({ format, jobs, leftOut, notes }).toEqual({
    format: 'json',
    jobs: [{ id: '5', results: 3, patients: 1, documents: 2, features }],
    leftOut: [{ count: 1, reason: 'no nlpql_feature', lines: [4] }],
    notes: [
      'A result has no single subject, so it counts for no patient (line 3).',
      'B and b look alike but are different features (line 3).',
    ],
  });
});

describe('jobs', () => {
  test.each([
    [[1, 2, 1], undefined, { 1: [0, 2], 2: [1] }, 0],
    [[1, 2, 1], '1', { 1: [0, 2] }, 1],
    [[1, 2, 1, 3, 2], '2', { 2: [1, 4] }, 3],
    [[1, 1], '9', { 9: [0, 1] }, 0],
    [[null, undefined], '9', { 9: [0, 1] }, 0],
    [[undefined], undefined, { 'ward-3': [0] }, 0],
    [[null, 4, null], undefined, { 4: [0, 1, 2] }, 0],
    [['007'], undefined, { '007': [0] }, 0],
  ])('%j with the option %s', async (ids, job, expected, others) => {
    const { sink, leftOut } = await imported(inJobs(ids), { job });
    const stored = [...sink.jobs].map(([id, results]) => [id, results.map((r) => r._id)]);
    expect(Object.fromEntries(stored)).toEqual(expected);
    expect(leftOut[0]?.count ?? 0).toBe(others);
    for (const [id, results] of sink.jobs) expect(String(results[0].job_id)).toBe(id);
  });

  test('finds the wanted job far down the file', async () => {
    const { results } = await imported(inJobs([...repeat(1, 9000), 2]), { job: '2' });
    expect(results).toEqual([result({ _id: 9000, job_id: 2 })]);
  });

  test('lists the jobs when the wanted one is absent', async () => {
    expect(await refusal(inJobs([1, 2]), { job: '3' })).toBe(
      'ward 3.dat: The file has no job 3. Its jobs: 1, 2.',
    );
  });

  test('replaces a job only when asked, and otherwise stores none of the file', async () => {
    const { sink } = await imported(inJobs([2]));
    await expect(imported(inJobs([1, 2]), {}, sink)).rejects.toMatchObject({ kind: 'conflict' });
    expect([[...sink.jobs.keys()], sink.open]).toEqual([['2'], 0]);
    expect((await imported(inJobs([2, 2]), { replace: true }, sink)).results).toHaveLength(2);
  });

  test('commits no job before all are prepared', async () => {
    const sink = new MemorySink();
    const create = sink.createJob.bind(sink);
    const prepare = () => Promise.reject(new Failure('write-failed', 'The disk is full.'));
    sink.createJob = async (job) => ({
      ...(await create(job)),
      ...(job.id === '2' && { prepare }),
    });
    await expect(imported(inJobs([1, 2]), {}, sink)).rejects.toThrow('disk is full');
    expect([sink.jobs.size, sink.open]).toEqual([0, 0]);
  });
});

describe('_id', () => {
  const idsOf = async (job: string) => {
    const { results } = await imported(jsonLines(repeat(result({}), 300)), { job });
    return results.map((r) => r._id.$oid as string);
  };

  test("is made in the file's order, alike each time and unlike another job's", async () => {
    const ids = await idsOf('1');
    expect(ids.toSorted()).toEqual(ids);
    expect(await idsOf('1')).toEqual(ids);
    expect(new Set([...ids, ...(await idsOf('2'))]).size).toBe(600);
  });

  test('a repeat is left out, and a different result under the same _id is kept', async () => {
    const pair = [result({ _id: 'a', value: 1 }), result({ _id: 'a', value: 2 })];
    const { results, leftOut } = await imported(jsonLines([...pair, ...pair]));
    expect(results).toMatchObject([pair[0]!, { _id: { $oid: expect.any(String) }, value: 2 }]);
    expect(leftOut).toMatchObject([{ count: 2, lines: [3, 4] }]);
  });

  test('a file joined to itself gives its results once', async () => {
    const { jobs, leftOut } = await imported(jsonLines([...demoResults()]).repeat(2));
    const count = [...demoResults()].length;
    expect([jobs[0]?.results, jobs[0]?.patients, leftOut[0]?.count]).toEqual([count, 1200, count]);
  });
});

test('reports progress, and stores nothing when cancelled', async () => {
  const content = inJobs(repeat(1, 9000));
  const seen: ImportProgress[] = [];
  await imported(content, { onProgress: (progress) => seen.push(progress) });
  expect(seen[0]?.results).toBeLessThan(9000);
  expect(seen.at(-1)).toEqual({ bytes: content.length, totalBytes: content.length, results: 9000 });

  const sink = new MemorySink();
  const cancel = new AbortController();
  const options = { signal: cancel.signal, onProgress: () => cancel.abort() };
  await expect(imported(content, options, sink)).rejects.toMatchObject({ name: 'AbortError' });
  expect([sink.jobs.size, sink.open]).toEqual([0, 0]);
});

test.each([
  ['an empty file', ' \n', 'The file is empty.'],
  ['prose', 'define final A: where B;', 'No header was found'],
  ['a cut dump', Buffer.from('16000000075f696400', 'hex'), 'BSON file is cut short'],
  ['an archive of mongodump', Buffer.from('6de2998162000000', 'hex'), 'without --archive'],
  ['an .xls file', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'Save it as plain .xlsx'],
  ['a long job_id', inJobs(['j'.repeat(201)]), 'limit of 200 characters'],
  ['too many jobs', inJobs([...Array(201).keys()]), 'limit of 200 jobs'],
  [
    'too many features',
    jsonLines([...Array(10_001).keys()].map((n) => result({ nlpql_feature: `f${n}` }))),
    'limit of 10,000 features',
  ],
])('refuses %s', async (_, content, message) => {
  expect(await refusal(content)).toContain(message);
});

test('refuses a missing file, a folder and a file over the limit', async () => {
  const folder = scratchFolder();
  const attempt = (path: string) => expect(importResults(path, new MemorySink())).rejects;
  await attempt(join(folder, 'a')).toThrow('a: There is no such file.');
  await attempt(folder).toThrow('This is a folder');
  writeFileSync(join(folder, 'sparse'), '');
  truncateSync(join(folder, 'sparse'), IMPORT_LIMITS.fileBytes + 1);
  await attempt(join(folder, 'sparse')).toThrow('limit of 32 GB');
});

describe('real exports', () => {
  const folder = process.env.NLPQL_CONFORMANCE_DIR;
  const open = (name: string) => imported(readFileSync(`${folder}/data/${name}`));

  test('a mongoexport', async ({ skip }) => {
    skip(!folder, 'NLPQL_CONFORMANCE_DIR is not set');
    expect(await open('job-11222.json.gz')).toMatchObject({
      jobs: [{ id: '11222', results: 16_007, patients: 4031, documents: 6695 }],
      leftOut: [],
      notes: [],
    });
  });

  test('an intermediate CSV that has been through a spreadsheet', async ({ skip }) => {
    skip(!folder, 'NLPQL_CONFORMANCE_DIR is not set');
    const { jobs, leftOut, results } = await open('lesion_intermediate.csv');
    expect([jobs[0]?.features.map(({ count }) => count), leftOut]).toEqual([[145, 39, 9, 1], []]);
    const tasks = results.filter((r) => r.nlpql_feature === 'LesionMeasurement');
    expect(tasks.filter((r) => !r.sentence.startsWith(r.text.slice(0, 4), r.start))).toEqual([]);
    expect(results.at(-1)).toMatchObject({
      dimension_X: [20],
      phenotype_final: false,
      inserted_date: [{ $date: expect.stringMatching(/^2018-11-27T/) }],
    });
  });
});
