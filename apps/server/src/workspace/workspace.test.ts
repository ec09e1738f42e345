import { cp, mkdir, readdir, readFile, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import * as api from '@nlpql/api';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { newReview, serveWorkspace, temporaryFolder } from '../../test/serve.ts';
import { withLock } from './lock.ts';
import { rowsOf } from '../../test/stores.ts';
import { EmbeddedStore } from '../stores/embedded/embedded-store.ts';
import { defaultWorkspaceDir, openWorkspace } from './workspace.ts';

afterEach(() => vi.unstubAllEnvs());

async function sample(form = 'format-1') {
  const dir = await temporaryFolder();
  await cp(new URL(`fixtures/${form}`, import.meta.url), dir, { recursive: true });
  return dir;
}

const name = 'Fever > 100.4';
const records = 'records/Fever %3E 100.4';
const query = { phenotype: name };

test.each([
  ['/data/mine', '/data/mine'],
  ['', join(homedir(), 'nlpql-workspace')],
])('NLPQL_WORKSPACE=%s gives %s', (value, dir) => {
  vi.stubEnv('NLPQL_WORKSPACE', value);
  expect(defaultWorkspaceDir()).toBe(dir);
});

test('everything in it is private to the user', async () => {
  const dir = join(await temporaryFolder(), 'open');
  await mkdir(dir, { mode: 0o755 });
  const { call } = await serveWorkspace(dir);
  await call(api.createPhenotype, { body: { name, source: '' } });
  await call(api.createReview, { body: newReview(query) });
  await call(api.duplicatePhenotype, { params: { name }, body: {} });
  await call(api.deletePhenotype, { params: { name } });
  for (const path of ['.', ...(await readdir(dir, { recursive: true }))]) {
    const info = await stat(join(dir, path));
    expect([path, info.mode & 0o777]).toEqual([path, info.isDirectory() ? 0o700 : 0o600]);
  }
});

test('a newer format is refused and left untouched', async () => {
  const dir = await temporaryFolder();
  await writeFile(join(dir, 'workspace.json'), '{"formatVersion": 2}');
  await expect(openWorkspace(dir)).rejects.toThrow('has format 2, from a newer NLPQL Workbench');
  expect(await readdir(dir)).toEqual(['workspace.json']);
});

test('a file is no workspace', async () => {
  const file = join(await sample(), 'workspace.json');
  await expect(openWorkspace(file)).rejects.toThrow('a file stands where a folder should be');
});

test("the sample workspace's job opens", async () => {
  const store = new EmbeddedStore(await sample());
  const jobs = [{ id: '1', name: 'sample.jsonl', origin: 'imported' }];
  expect(await store.jobs()).toEqual({ jobs, damaged: [] });
  const source =
    'define result: where (Temperature.value < 99 AND Temperature.units == "F") OR hasRigors;';
  expect(await rowsOf(store, '1', source, 'document')).toEqual([
    ['11', [['hasRigors:000000000000000000000003']]],
    ['20', [['Temperature:000000000000000000000001']]],
  ]);
});

test('the sample workspace of format 1 opens', async () => {
  const { call } = await serveWorkspace(await sample());
  expect(await call(api.listPhenotypes, {})).toMatchObject({ phenotypes: [{ name }], damaged: [] });
  const { revision } = await call(api.getPhenotype, { params: { name } });
  expect(await call(api.listVersions, { params: { name } })).toMatchObject({
    versions: [{ version: 2, revision }, { version: 1 }],
  });
  expect((await call(api.listDrafts, { query })).drafts).toMatchObject([
    { source: expect.stringContaining('102'), baseRevision: revision },
  ]);
  expect((await call(api.listDrafts, {})).drafts).toMatchObject([{ baseRevision: null }]);
  expect((await call(api.listReviews, { query })).reviews).toMatchObject([
    {
      draw: { seed: 8 },
      earlierDraws: [{ seed: 7 }],
      verdicts: [{ id: '1', verdict: 'case', sampled: 'inside' }],
      superseded: [{ id: '1', verdict: 'unsure' }],
    },
  ]);
  expect((await call(api.listTrash, {})).items).toMatchObject([
    { kind: 'phenotype', phenotype: 'Old' },
  ]);
  const [trashId] = await readdir(new URL('fixtures/format-1/trash', import.meta.url));
  expect((await call(api.undeletePhenotype, { params: { trashId: trashId! } })).name).toBe('Old');
});

test('the sample with names, several reviewers and a labelled trash opens', async () => {
  const { call } = await serveWorkspace(await sample('format-1-signed'));
  const { items, damaged } = await call(api.listTrash, {});
  expect([items.map(({ kind }) => kind), damaged]).toEqual([['review', 'draft'], []]);
  for (const { trashId } of items) await call(api.restoreFromTrash, { params: { trashId } });
  const { versions } = await call(api.listVersions, { params: { name: 'Fever' } });
  expect(versions).toMatchObject([{ author: 'reviewer1' }]);
  const { drafts } = await call(api.listDrafts, { query: { phenotype: 'Fever' } });
  expect(drafts).toMatchObject([{ author: 'reviewer2' }, { author: 'reviewer2' }]);
  expect((await call(api.listReviews, { query: { phenotype: 'Fever' } })).reviews).toMatchObject([
    {
      formerDefines: ['febrile'],
      draw: { outsideSize: 80 },
      verdicts: [
        { id: '3', fromJob: '0' },
        { id: '1', settles: true },
      ],
      superseded: [{ reviewer: 'reviewer1', verdict: 'case' }, { verdict: 'non-case' }],
      revised: [{ verdict: 'unsure' }],
    },
    { blind: true, verdicts: [], reviewers: [{ name: 'reviewer1', reviewed: 1 }] },
  ]);
});

describe('a damaged file is named, stays as it is, and the rest opens', () => {
  const id = 'f'.repeat(24);
  test.each([
    ['phenotypes/Zeros.nlpql', '\0\0\0', 'It is not text.'],
    ['phenotypes/Huge.nlpql', 'x'.repeat(4_000_001), 'It is too large to be a phenotype.'],
    ['workspace.json', '', 'It is not valid JSON.'],
    ['moving.json', '[{"from": "../x", "to": "y"}]', 'Its 0.from is missing or wrong.'],
    [`${records}/versions/0000_2020-01-01T00-00-00.000Z.nlpql`, '\0', 'It is not text.'],
    [`${records}/drafts/${id}.json`, '{"source": "cut', 'It is not valid JSON.'],
    [`${records}/reviews/${id}.json`, '{}', 'Its job is missing or wrong.'],
    [`${records}/reviews/${id}.json`, 'null', 'Its content is missing or wrong.'],
  ])('%s (%#)', async (file, content, problem) => {
    const dir = await sample();
    await writeFile(join(dir, file), content);
    const { call } = await serveWorkspace(dir);
    const lists = await Promise.all([
      call(api.listPhenotypes, {}),
      call(api.listVersions, { params: { name } }),
      call(api.listDrafts, { query }),
      call(api.listReviews, { query }),
    ]);
    expect(lists.flatMap(({ damaged }) => damaged)).toEqual([{ file, problem }]);
    expect(lists.map((list) => Object.values(list)[0]!.length)).toEqual([1, 2, 1, 1]);
    await call(api.createReview, { body: newReview(query) });
    expect((await readFile(join(dir, file), 'utf8')) === content).toBe(true);
  });
});

test('a rename that fails halfway is taken back', async () => {
  const dir = await temporaryFolder();
  const { call } = await serveWorkspace(dir);
  await call(api.createPhenotype, { body: { name, source: 'kept' } });
  const { trashId } = await call(api.deletePhenotype, { params: { name } });
  await rm(join(dir, 'records'), { recursive: true });
  await writeFile(join(dir, 'records'), '');
  const undo = () => call(api.undeletePhenotype, { params: { trashId } });
  await expect(undo()).rejects.toMatchObject({ kind: 'write-failed' });
  expect((await call(api.listPhenotypes, {})).phenotypes).toEqual([]);
  await rm(join(dir, 'records'));
  expect(await undo()).toMatchObject({ name, source: 'kept' });
});

test('a workspace that cannot be locked can still be read', async () => {
  const dir = await sample();
  await writeFile(join(dir, '.locks'), '');
  const { call } = await serveWorkspace(dir);
  expect((await call(api.listPhenotypes, {})).phenotypes).toHaveLength(1);
  const deleted = call(api.deletePhenotype, { params: { name } });
  await expect(deleted).rejects.toMatchObject({ kind: 'write-failed' });
});

test("another machine's lock holds only while its heartbeat is fresh", async () => {
  const folder = await temporaryFolder();
  const claim = join(folder, 'elsewhere_1_1_1');
  const beatAt = (time: number) => utimes(claim, new Date(time), new Date(time));
  await writeFile(claim, '');
  await beatAt(Date.now() + 600_000);
  await expect(withLock(folder, async () => 'mine', 0)).rejects.toThrow('busy');
  await beatAt(Date.now() - 21_000);
  expect(await withLock(folder, async () => 'mine', 0)).toBe('mine');
});
