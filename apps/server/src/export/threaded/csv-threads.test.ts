import { truncateSync } from 'node:fs';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { compile } from '@nlpql/evaluator';
import { expect, test, vi } from 'vitest';
import { scratchFolder } from '../../../test/scratch.ts';
import { putJob } from '../../../test/stores.ts';
import { demoResults } from '../../demo/index.ts';
import { EmbeddedStore } from '../../stores/embedded/embedded-store.ts';
import { Disclosure } from '../../workspace/disclosure.ts';
import { prepareCsv, prepareStoredCsv } from '../csv.ts';
import { contentOf } from '../prepared.ts';

const ONE_THREAD = { leastResults: Infinity, bytes: 0 };
/** Some patients then share a batch, some have their own, and the largest are too large for one. */
const THREADS = { leastResults: 0, bytes: 4000 };

const SOURCE = `
  define hasFever: where Temperature.value >= 100.4;
  define sick: where hasFever AND (hasDyspnea OR hasTachycardia);
  define sick: where hasNausea NOT hasShock;
  define soon: where hasFever WITHIN 2 DAYS OF hasDyspnea;
  define final both: where sick AND hasTachycardia;
  define final both: where AT LEAST 2 OF (hasShock, hasNausea, soon);
  define final reading: Tuple {"t": Temperature.value} where hasFever;
  define final hasShock: Clarity.ProviderAssertion({});`;

async function openJob() {
  const store = new EmbeddedStore(scratchFolder());
  const odd = Array.from({ length: 60 }, (_, i) => ({
    nlpql_feature: i % 2 ? 'hasNausea' : 'hasDyspnea',
    subject: i < 40 ? '5' : i % 5 ? `9${i}` : null,
    report_id: `odd${i % 3}`,
    [i % 3 ? `Z${i}` : `z${i}`]: i % 4 ? 'é,"😀"\r\n;' : [i, [null, 'x'.repeat(9000)]],
  }));
  await putJob(store, '12345', [...demoResults({ results: 1500 }), ...odd]);
  return store.open('12345');
}

async function written(job, prepare) {
  const disclosure = new Disclosure();
  const csv = await text(Readable.from(contentOf(() => prepare({ job, disclosure }))));
  const { patients, documents } = disclosure.takeNew();
  return { lines: csv.split('\r\n'), patients, documents };
}

const csvOf = (context, kind) => (source, batching) => {
  const compilation = compile(`context ${context}; ${SOURCE}`, { assumeFeatures: true });
  expect(compilation.defines.filter(({ clause }) => !clause)).toEqual([]);
  return prepareCsv({ ...source, compilation }, kind, batching);
};

test.each([
  ['main CSV of patients', csvOf('Patient', 'main')],
  ['intermediate CSV of documents', csvOf('Document', 'intermediate')],
  ['stored CSV', (source, batching) => prepareStoredCsv(source, 'intermediate', batching)],
])('threads write the same %s, and disclose the same ids', async (_, prepare) => {
  const job = await openJob();
  const expected = await written(job, (source) => prepare(source, ONE_THREAD));
  const scan = vi.spyOn(job, 'scan');
  expect(expected.lines.length).toBeGreaterThan(300);
  expect(await written(job, (source) => prepare(source, THREADS))).toEqual(expected);
  expect(scan).not.toHaveBeenCalled();
});

test('a thread that meets a damaged file says so', async () => {
  const job = await openJob();
  truncateSync(job.placeFinder.file.path, 100_000);
  await expect(prepareStoredCsv({ job }, 'intermediate', THREADS)).rejects.toMatchObject({
    kind: 'unavailable',
    message: expect.stringContaining('is damaged'),
  });
});

test('a cancelled export stops', async () => {
  const job = await openJob();
  const controller = new AbortController();
  const preparing = prepareStoredCsv({ job, signal: controller.signal }, 'main', THREADS);
  setTimeout(() => controller.abort());
  await expect(preparing).rejects.toMatchObject({ name: 'AbortError' });
});
