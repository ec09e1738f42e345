import * as api from '@nlpql/api';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { newReview, serveWorkspace } from '../../test/serve.ts';

async function start() {
  const server = await serveWorkspace();
  const { id } = await server.call(api.createReview, { body: newReview() });
  const params = { id };
  const mark = (id: string, more: Partial<api.NewVerdict> = {}) =>
    server.call(api.setVerdict, { params, body: { id, verdict: 'case', ...more } });
  return { ...server, params, mark };
}

const strataOf = (review: api.Review) => review.verdicts.map(({ id, sampled }) => [id, sampled]);

test('verdicts come back after a restart, each with its place in the sample', async () => {
  const { mark, dir, params, close } = await start();
  await mark('1', { note: 'Febrile.', reviewer: 'A' });
  await mark('3', { verdict: 'non-case' });
  const review = await mark('__proto__', { verdict: 'unsure' });
  expect(strataOf(review)).toEqual([
    ['1', 'inside'],
    ['3', 'outside'],
    ['__proto__', null],
  ]);
  expect(review.draw).toMatchObject({ seed: 7, source: 'text', fingerprint: 'f1', cohortSize: 20 });
  await close();
  expect(await (await serveWorkspace(dir)).call(api.getReview, { params })).toEqual(review);
});

test('verdicts given at once are all kept', async () => {
  const { mark, call, params } = await start();
  await Promise.all(Array.from({ length: 30 }, (_, id) => mark(String(id))));
  expect((await call(api.getReview, { params })).verdicts).toHaveLength(30);
});

test("a reviewer changes their own verdict, but another's, or a cleared one, is kept", async () => {
  const { mark, call, params } = await start();
  await mark('1', { reviewer: 'A', verdict: 'unsure' });
  await mark('1', { reviewer: 'A' });
  expect(await mark('1', { reviewer: 'B', verdict: 'non-case' })).toMatchObject({
    verdicts: [{ reviewer: 'B', verdict: 'non-case' }],
    superseded: [{ reviewer: 'A', verdict: 'case' }],
  });
  expect(await call(api.clearVerdict, { params, body: { id: '1' } })).toMatchObject({
    verdicts: [],
    superseded: [{ reviewer: 'A' }, { reviewer: 'B' }],
  });
});

test('a new draw keeps every verdict, and only its own members count as sampled', async () => {
  const { mark, call, params } = await start();
  await mark('1');
  await mark('9');
  const body = newReview({ seed: 8, sample: [{ id: '9', from: 'inside' }] });
  const review = await call(api.createReview, { body });
  expect(review).toMatchObject({ id: params.id, draw: { seed: 8 }, earlierDraws: [{ seed: 7 }] });
  expect(strataOf(review)).toEqual([
    ['1', null],
    ['9', 'inside'],
  ]);
});

test.each([{ job: '2' }, { define: 'other' }, { context: 'document' as const }])(
  '%j is another review',
  async (change) => {
    const { mark, call } = await start();
    await mark('1');
    expect((await call(api.createReview, { body: newReview(change) })).verdicts).toEqual([]);
    const { reviews } = await call(api.listReviews, { query: { job: '1' } });
    expect(reviews).toHaveLength('job' in change ? 1 : 2);
  },
);

test('a sample cannot count a patient twice', async () => {
  const { call } = await start();
  const member = { id: '1', from: 'inside' } as const;
  const body = newReview({ sample: [member, member] });
  await expect(call(api.createReview, { body })).rejects.toThrow('appears twice');
});

test.each([
  [true, 'Named'],
  [false, null],
])('with fromUntitled %s, the untitled review belongs to %s', async (fromUntitled, phenotype) => {
  const { mark, call } = await start();
  await call(api.createPhenotype, { body: { name: 'Named', source: '', fromUntitled } });
  expect(await mark('1')).toMatchObject({ phenotype });
});

test('a deleted review is gone', async () => {
  const { mark, call, params } = await start();
  await call(api.deleteReview, { params });
  await expect(mark('1')).rejects.toMatchObject({ kind: 'not-found' });
});

test('the CSV has the whole sample and every verdict, and formulas stay text', async () => {
  const { mark, call, params } = await start();
  await mark('1', { reviewer: 'A', verdict: 'unsure', note: 'Unclear.' });
  await mark('1', { reviewer: '@B', note: '=1+1' });
  await mark('3', { verdict: 'non-case', note: '38 °C, "low"\nsecond line' });
  await mark('-9', { note: '\t+1' });
  const { blob, fileName } = await call(api.exportReview, { params });
  const bytes = Buffer.from(await blob.arrayBuffer());
  expect(fileName).toBe('Untitled hasSepsis review.csv');
  expect(bytes.toString()).toMatch(/^\uFEFFsubject,sampled,verdict,.*\r\n/);
  expect(parse(bytes, { bom: true, columns: true })).toMatchObject([
    { subject: '1', note: "'=1+1", reviewer: "'@B", superseded_verdicts: 'unsure (A) Unclear.' },
    { subject: '2', sampled: 'inside', verdict: '', seed: '7', job: '1' },
    { subject: '3', sampled: 'outside', verdict: 'non-case', note: '38 °C, "low"\nsecond line' },
    { subject: "'-9", sampled: 'no', note: "'\t+1" },
  ]);
});
