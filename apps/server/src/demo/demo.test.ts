import { readFileSync } from 'node:fs';
import { idOf, single } from '@nlpql/evaluator';
import { expect, test } from 'vitest';
import { MemorySink } from '../../test/memory-sink.ts';
import { demoResults, loadDemo } from './index.ts';

const job: any[] = [...demoResults()];
const named = (...features: string[]) => job.filter((r) => features.includes(r.nlpql_feature));
const distinct = (results: any[], field: string) => new Set(results.map((r) => idOf(r[field])));

test('has 1,200 patients, and no id twice', () => {
  expect(distinct(job, 'subject').size).toBe(1200);
  expect(distinct(job, '_id').size).toBe(job.length);
  expect(job.filter((r) => !/^[0-9a-f]{24}$/.test(r._id.$oid) || r.job_id !== 12345)).toEqual([]);
});

test('depends on the seed alone', () => {
  expect([...demoResults()]).toEqual(job);
  expect([...demoResults({ seed: 2, results: 50 })]).not.toEqual(job.slice(0, 50));
});

test('another job shares no id with the demo', () => {
  const both = [...job, ...demoResults({ jobId: '7' })];
  expect(distinct(both, '_id').size).toBe(2 * job.length);
});

test('gives an exact number of results, and patient 19054 sorts first however many there are', () => {
  let count = 0;
  let least = '9';
  let subject = '';
  for (const result of demoResults({ results: 400_000 })) {
    count++;
    subject = result.subject as string;
    if (subject < least) least = subject;
  }
  expect({ count, least, digits: subject.length }).toEqual({
    count: 400_000,
    least: '19054',
    digits: 6,
  });
});

test('offsets point at the match', () => {
  const wrong = job.filter((result) => {
    const [sentence, start, end, text, term, value] = 'sentence start end text term value'
      .split(' ')
      .map((field): any => single(result[field]));
    const match = sentence.slice(start, end);
    if (/[[\]{}|#]/.test(sentence)) return true;
    if (!['Temperature', 'hasFever'].includes(result.nlpql_feature))
      return match !== (text ?? term);
    return !match.startsWith(text) || !match.endsWith(value.toFixed(1));
  });
  expect(wrong).toEqual([]);
});

test('stores hasFever for exactly the temperatures of 100.4 or more', () => {
  const fevers = named('Temperature').filter((r) => r.value >= 100.4);
  expect(named('hasFever').map((r) => [r.history[0][0], r.subject, r.report_id, r.value])).toEqual(
    fevers.map((r) => [r._id, r.subject, [r.report_id], [r.value]]),
  );
});

test('four symptoms make about half of the job', () => {
  const share = named('hasDyspnea', 'hasTachycardia', 'hasNausea', 'hasShock').length / job.length;
  expect(share).toBeCloseTo(0.5, 1);
});

test.each([
  ['Lesion', 'with one dimension', (r: any) => r.dimension_Y === null],
  ['Lesion', 'with three', (r: any) => r.dimension_Z > 0],
  ['LesionMeasurement', 'from 15 mm', (r: any) => r.dimension_X >= 15],
  ['Meas', 'between 5 and 20 mm', (r: any) => r.dimension_X > 5 && r.dimension_X < 20],
  ['Temperature', 'of 100 or 101', (r: any) => [0, 1].includes(r.value % 20)],
])('has %s %s', (feature, _, holds) => {
  expect(distinct(named(feature).filter(holds), 'subject').size).toBeGreaterThan(20);
});

test('notes hold several findings', () => {
  const febrile = distinct(named('hasFever'), 'report_id');
  expect(named('hasRigors').filter((r) => febrile.has(r.report_id)).length).toBeGreaterThan(50);
});

test('patient 19054 is the documented one, with three temperatures more', ({ skip }) => {
  const folder = process.env.NLPQL_CONFORMANCE_DIR;
  skip(!folder, 'NLPQL_CONFORMANCE_DIR is not set');
  const lines = readFileSync(`${folder}/data/patient-19054.jsonl`, 'utf8').trim().split('\n');
  const own = job.filter((r) => r.subject === '19054');
  expect(own).toHaveLength(17);
  expect(own.filter((r) => r.nlpql_feature !== 'Temperature')).toMatchObject(
    lines.map((line) => JSON.parse(line)),
  );
});

test('loads into a store', async () => {
  const sink = new MemorySink();
  await loadDemo(sink, { results: 2500 });
  expect(sink.jobs.get('12345')).toEqual([...demoResults({ results: 2500 })]);
});
