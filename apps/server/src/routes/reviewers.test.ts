import * as api from '@nlpql/api';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { clientOf, newReview, serveWorkspace } from '../../test/serve.ts';

const [first, second] = [{ browser: 'a'.repeat(24) }, { browser: 'b'.repeat(24) }];
const [A, B] = [{ reviewer: 'A' }, { reviewer: 'B' }];

async function start(changes: Partial<api.NewReview> = {}) {
  const server = await serveWorkspace();
  const { call } = server;
  await call(api.createPhenotype, { body: { name: 'Sepsis', source: '' } });
  const { id } = await call(api.createReview, { body: newReview(changes) });
  const params = { id };
  const judge = (query: object, verdict: api.NewVerdict['verdict'], more = {}) =>
    call(api.setVerdict, { params, query, body: { id: '1', verdict, ...more } });
  const csv = async (query = {}) => (await call(api.exportReview, { params, query })).blob.text();
  return { ...server, params, judge, csv };
}

test.each([
  ['two browsers', first, second],
  ['two programs', {}, {}],
  ['one browser', first, first],
  ['one name in two browsers', { ...A, ...first }, { ...A, ...second }],
  ['a name, then none', { ...A, ...first }, first],
])("from %s, a second verdict keeps the first one's verdict and note", async (_, one, other) => {
  const { judge, csv } = await start();
  await judge(one, 'case', { note: 'Febrile.' });
  const { verdicts, superseded, revised } = await judge(other, 'non-case');
  expect(verdicts).toMatchObject([{ verdict: 'non-case' }]);
  expect([...superseded, ...revised]).toMatchObject([{ verdict: 'case', note: 'Febrile.' }]);
  expect(await csv()).toContain('Febrile.');
});

test('a note is kept once, however many keys it took', async () => {
  const { judge } = await start();
  for (const note of ['F', 'Fb', 'F']) await judge(first, 'case', { note });
  expect(await judge(first, 'case', { note: 'Fe' })).toMatchObject({ superseded: [], revised: [] });
});

test('a disagreement stands until it is settled or withdrawn, and both verdicts stay', async () => {
  const { judge, call, params, csv } = await start();
  await judge(first, 'case');
  const review = await judge(second, 'non-case');
  expect(review).toMatchObject({
    verdicts: [{ disputed: true }],
    allVerdicts: [
      { by: 'Unnamed reviewer 1', own: false },
      { by: 'Unnamed reviewer 2', own: true },
    ],
  });
  expect(JSON.stringify(review)).not.toContain(first.browser);
  await judge(first, 'unsure', { settles: true });
  const settled = await judge(second, 'non-case', { note: 'Later.' });
  expect([settled.verdicts[0]!.disputed, settled.allVerdicts.length]).toEqual([undefined, 3]);
  expect(parse(await csv(), { bom: true, columns: true })[0]).toMatchObject({
    verdict: 'unsure',
    agreement: 'settled',
  });
  const clear = (query: object, settles?: boolean) =>
    call(api.clearVerdict, { params, query, body: { id: '1', settles } });
  expect((await clear(second, true)).verdicts).toMatchObject([{ disputed: true }]);
  expect((await clear(second)).allVerdicts).toMatchObject([{ verdict: 'case' }]);
});

test("in a blind review no answer holds another's verdict, until the blinding ends", async () => {
  const { judge, call, params, csv } = await start({ blind: true });
  await judge(A, 'unsure', { note: 'Hidden.' });
  await judge(A, 'case', { note: 'Hidden.' });
  const copy = await call(api.createReview, { body: newReview({ job: '2' }) });
  const answers = [
    await judge(B, 'non-case'),
    await call(api.listReviews, { query: B }),
    await call(api.getReview, { params }),
    await call(api.createReview, { query: B, body: newReview() }),
    await call(api.adoptVerdicts, { params: copy, body: { from: params.id, ids: ['1'] } }),
    await csv(B),
  ];
  expect(JSON.stringify(answers)).not.toMatch(/Hidden|disputed/);
  expect(answers[0]).toMatchObject({ reviewers: [{ name: 'A', reviewed: 1 }, { own: true }] });
  const shown = await call(api.updateReview, { params, query: B, body: { blind: false } });
  expect(shown.allVerdicts).toMatchObject([{ note: 'Hidden.' }, { own: true }]);
});

test('a copy of the phenotype has its own copy of the reviews', async () => {
  const { judge, call } = await start({ phenotype: 'Sepsis' });
  await judge(A, 'case');
  await call(api.createPhenotype, {
    body: { name: 'Saved as', source: '', reviewsFrom: 'Sepsis' },
  });
  await call(api.duplicatePhenotype, { params: { name: 'Sepsis' }, body: { name: 'Copy' } });
  expect(await judge(A, 'unsure')).toMatchObject({ phenotype: 'Sepsis' });
  for (const phenotype of ['Saved as', 'Copy']) {
    const { reviews } = await call(api.listReviews, { query: { phenotype } });
    expect(reviews).toMatchObject([{ verdicts: [{ verdict: 'case' }] }]);
  }
});

test('a review follows its define to a name that has no review', async () => {
  const { call, params } = await start();
  await call(api.createReview, { body: newReview({ define: 'taken' }) });
  const rename = (define: string) => call(api.updateReview, { params, body: { define } });
  await expect(rename('taken')).rejects.toMatchObject({ kind: 'conflict' });
  await rename('septic');
  expect(await rename('ill')).toMatchObject({ formerDefines: ['septic', 'hasSepsis'] });
});

test("another job's verdicts are copied for the ids asked, and replace none", async () => {
  const { judge, call, params } = await start();
  for (const id of '123') await judge(A, 'case', { id });
  const other = await call(api.createReview, { body: newReview({ job: '2' }) });
  await call(api.setVerdict, { params: other, query: A, body: { id: '2', verdict: 'unsure' } });
  const body = { from: params.id, ids: ['1', '2'] };
  const { verdicts } = await call(api.adoptVerdicts, { params: other, body });
  expect(verdicts.map(({ id, verdict, fromJob }) => [id, verdict, fromJob])).toEqual([
    ['1', 'case', '1'],
    ['2', 'unsure', undefined],
  ]);
});

test("the sign-in proxy's name signs versions, drafts, verdicts and deletions", async () => {
  const token = 'a-token-for-the-tests';
  const { url } = await serveWorkspace(undefined, { token, userHeader: 'X-User' });
  const [a, b] = ['a', 'b'].map((user) => clientOf(url, token, { 'X-User': user }));
  const params = { name: 'Sepsis' };
  const { revision: baseRevision } = await a!(api.createPhenotype, {
    body: { ...params, source: '1' },
  });
  await b!(api.savePhenotype, { params, body: { source: '2', baseRevision } });
  expect((await a!(api.listVersions, { params })).versions).toMatchObject([
    { author: 'b' },
    { author: 'a' },
  ]);
  const draft = { id: api.newRecordId() };
  await a!(api.putDraft, { params: draft, body: { phenotype: null, source: '', baseRevision } });
  expect((await b!(api.listDrafts, {})).drafts).toMatchObject([{ author: 'a', own: false }]);
  await b!(api.discardDraft, { params: draft });
  expect((await a!(api.listTrash, {})).items).toMatchObject([
    { deletedBy: 'b', draft: { author: 'a' } },
  ]);
  const review = await a!(api.createReview, { body: newReview() });
  await a!(api.setVerdict, { params: review, body: { id: '1', verdict: 'case', reviewer: 'b' } });
  const left = await b!(api.clearVerdict, {
    params: review,
    query: { reviewer: 'a' },
    body: { id: '1' },
  });
  expect(left.verdicts).toMatchObject([{ reviewer: 'a' }]);
});
