import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { storeFuzz } from '../../../testing/fuzz.ts';
import { importResults, type ImportOptions } from '../src/import/index.ts';
import { EmbeddedStore } from '../src/stores/embedded/embedded-store.ts';
import { COLUMNS, RESULTS } from '../src/stores/embedded/job-folder.ts';
import { decodeIndex } from '../src/stores/embedded/job-index.ts';
import type { JobSink } from '../src/stores/job-writer.ts';
import { scratchFolder } from './scratch.ts';

const oid = (n: number) => ({ $oid: n.toString(16).padStart(24, '0') });
const plain = (n: number) => ({
  _id: oid(n),
  job_id: 7,
  nlpql_feature: `f${n % 3}`,
  subject: String(n % 50),
  report_id: `r${n >> 2}`,
  report_date: `2019-03-${10 + (n % 19)}T08:00:00Z`,
  value: n % 7,
  start: n % 5,
});
const linesFrom = (first: number, length: number) =>
  Array.from({ length }, (_, n) => `${JSON.stringify(plain(first + n))}\n`).join('');
/** The general reader always has the start of a file. */
const HEAD = linesFrom(0, 900);

const GROUPS = [
  5,
  1.5,
  '',
  ' 12 ',
  '12.0',
  '007',
  '12x',
  '１２',
  oid(0xabc),
  { $oid: 'A'.repeat(24) },
  'é',
  '😀',
  'a"b',
  ['3'],
  ['3', '4'],
  { $numberLong: '9' },
  true,
  'nan',
  'x'.repeat(70),
];
const DATES = [
  '2019-03-04',
  '03/04/2019',
  '25/04/2019',
  '2019-02-30',
  '2019-02-30T08:00:00Z',
  '2019-03-12T99:99:99Z',
  '2019-03-12T08:00:00Z or so',
  '2019-03-12T23:30:00-05:00',
  '1920-03-12T08:00:00Z',
  43500,
  1550000000000,
  { $date: '2019-03-04T00:00:00Z' },
  { $date: 5 },
  ['2019-03-04'],
  '',
  'soon',
];
const NUMBERS = [
  '5',
  '1,5',
  -0.25,
  1e-9,
  1e30,
  [4],
  [4, 5],
  { $numberDouble: 'NaN' },
  '[1, 2]',
  'None',
  false,
];
const ODD: Record<string, unknown[]> = {
  _id: [
    oid(3),
    oid(1000),
    oid(1500),
    'é',
    'text',
    '😀',
    '\uffff',
    5,
    '5',
    '',
    [1],
    { $oid: 'short' },
    { $oid: 'A'.repeat(24) },
    { a: 1 },
  ],
  job_id: ['7', 8, 'eight', [7], 7.5, { $numberLong: '7' }],
  nlpql_feature: ['F0', ' f1', '', 5, ['f2'], 'tuple_definition', 'é'],
  subject: GROUPS,
  report_id: GROUPS,
  subject_1: ['9'],
  report_date: DATES,
  report_date_1: DATES,
  date_time: DATES,
  inserted_date: DATES,
  job_date: DATES,
  value: NUMBERS,
  start: NUMBERS,
  dimension_X: NUMBERS,
  sentence: ['tab\t"quote" é 😀', "['a', 'b']", 'long '.repeat(200)],
  results: [[plain(5)]],
};
const change = fc
  .constantFrom(...Object.entries(ODD))
  .chain(([field, values]) =>
    fc.tuple(fc.constant(field), fc.constantFrom(undefined, null, ...values)),
  );
const spelling = fc.oneof(
  { weight: 6, arbitrary: fc.constant((json: string) => `${json}\n`) },
  fc.constantFrom(
    (json: string) => `${json}\r\n`,
    (json: string) => `${json}\n\n`,
    (json: string) => `${json}${json}\n`,
    (json: string) => `[\n${json}\n]\n`,
    (json: string) => `${json.replaceAll('":', '": ').replaceAll(',"', ', "')}\n`,
    (json: string) => `${json.replaceAll(',"', ',\n"')}\n`,
  ),
);
const line = fc.tuple(fc.oneof(fc.constant([]), fc.array(change, { maxLength: 2 })), spelling);

/** All that an import says and stores, and how many of its results came in blocks. */
async function outcome(content: string, options: ImportOptions) {
  const folder = scratchFolder();
  const path = join(folder, 'results.jsonl');
  writeFileSync(path, content);
  const workspace = join(folder, 'workspace');
  const store = new EmbeddedStore(workspace);
  let inBlocks = 0;
  const sink: JobSink = {
    createJob: async (job) => {
      const writer = await store.createJob(job);
      const addLines: typeof writer.addLines = async (lines) => {
        inBlocks += lines.starts.length;
        await writer.addLines?.(lines);
      };
      return { ...writer, addLines };
    },
  };
  const summary = await importResults(path, sink, options).then(
    // The order of the notes follows where the file was cut into batches.
    (said) => ({ ...said, notes: said.notes.toSorted() }),
    String,
  );
  const jobs = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(COLUMNS))
    .sort()
    .map((name) => {
      const { groupIds, features } = decodeIndex(
        Buffer.from(new Uint8Array(readFileSync(join(folder, name))).buffer),
      );
      const text = readFileSync(join(folder, name, '..', RESULTS));
      const tables = [...features].map(([feature, { offsets, lengths, groups, columns }]) => ({
        feature,
        results: Array.from(offsets, (at, row) =>
          JSON.parse(text.toString('utf8', at, at + (lengths[row] ?? 0))),
        ),
        groups,
        columns,
      }));
      return { patients: groupIds.patient, documents: groupIds.document, tables };
    });
  return { stored: { summary, jobs }, inBlocks };
}

async function bothWays(content: string, options: ImportOptions = {}) {
  const general = await outcome(content, {
    ...options,
    blockSizes: { firstBytes: Infinity, blockBytes: 1e6 },
  });
  const quick = await outcome(content, {
    ...options,
    blockSizes: { firstBytes: 0, blockBytes: 600 },
  });
  expect(quick.stored).toEqual(general.stored);
  expect(general.inBlocks).toBe(0);
  return { summary: quick.stored.summary, inBlocks: quick.inBlocks };
}

test('a file read in blocks gives the job and the summary that the general reader gives', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(line, { minLength: 4000, maxLength: 4000 }), async (lines) => {
      const body = lines.map(([changes, spell], n) =>
        spell(JSON.stringify({ ...plain(1000 + n), ...Object.fromEntries(changes) })),
      );
      const { summary, inBlocks } = await bothWays(HEAD + body.join(''));
      expect(summary).toMatchObject({ format: 'json' });
      expect(inBlocks).toBeGreaterThan(100);
    }),
    { ...storeFuzz({ numRuns: 2, seed: 1 }), endOnFailure: true },
  );
}, 600_000);

test.each([
  ['{"a": oops}', 'Line 1001 is not valid JSON'],
  [JSON.stringify({ ...plain(5000), subject: '1.2E+11' }), 'Line 1001, column subject'],
])('a fault after blocks is reported on its own line: %s', async (fault, message) => {
  const { summary, inBlocks } = await bothWays(
    `${HEAD}${linesFrom(900, 100)}${fault}\n${linesFrom(1000, 100)}`,
  );
  expect(summary).toContain(message);
  expect(inBlocks).toBeGreaterThan(0);
});

test('a last line with no line break is kept', async () => {
  const { summary } = await bothWays(HEAD + linesFrom(900, 100).trimEnd());
  expect(summary).toMatchObject({ jobs: [{ results: 1000 }] });
});

test('a result that repeats one in the same block is left out', async () => {
  const twice = linesFrom(900, 100).replace(/^.*\n/gm, '$&$&');
  const { summary } = await bothWays(HEAD + twice + linesFrom(1000, 100));
  expect(summary).toMatchObject({ jobs: [{ results: 1100, patients: 50, documents: 275 }] });
});

test('results that are given another job id are rewritten', async () => {
  const { summary, inBlocks } = await bothWays(HEAD + linesFrom(900, 100), { job: '9' });
  expect([summary, inBlocks]).toMatchObject([{ jobs: [{ id: '9', results: 1000 }] }, 0]);
});
