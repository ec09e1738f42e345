import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import * as api from '@nlpql/api';
import { expect, test } from 'vitest';
import { newReview, serveWorkspace } from '../../test/serve.ts';

async function start() {
  const server = await serveWorkspace();
  const { call } = server;
  await call(api.createPhenotype, { body: { name: 'Sepsis', source: 'saved' } });
  const draft = { id: api.newRecordId() };
  const type = (source: string) =>
    call(api.putDraft, {
      params: draft,
      body: { phenotype: 'Sepsis', source, baseRevision: null, browser: 'a'.repeat(24) },
    });
  const review = async (seed: number, ...judged: string[]) => {
    const { id } = await call(api.createReview, { body: newReview({ phenotype: 'Sepsis', seed }) });
    for (const each of judged) {
      const body = { id: each, verdict: 'case', note: `seed ${seed}`, reviewer: 'A' } as const;
      await call(api.setVerdict, { params: { id }, body });
    }
    return { id };
  };
  return {
    ...server,
    draft,
    type,
    review,
    restore: ({ trashId }: { trashId?: string }) =>
      call(api.restoreFromTrash, { params: { trashId: trashId! } }),
    items: async () => (await call(api.listTrash, {})).items,
    drafts: async (phenotype?: string) =>
      (await call(api.listDrafts, { query: { phenotype } })).drafts.map(({ source }) => source),
  };
}

test('a discarded draft and a deleted review come back whole, after a rename too', async () => {
  const { call, type, draft, review, restore, items, drafts } = await start();
  await type('my work');
  const params = await review(7, '1');
  const before = await call(api.getReview, { params });
  await call(api.discardDraft, { params: draft });
  await call(api.deleteReview, { params });
  await call(api.renamePhenotype, { params: { name: 'Sepsis' }, body: { name: 'Shock' } });
  expect(await items()).toMatchObject([
    { kind: 'review', phenotype: 'Shock', review: { define: 'hasSepsis', verdicts: 1 } },
    { kind: 'draft', phenotype: 'Shock', draft: { start: 'my work' } },
  ]);
  for (const item of await items()) await restore(item);
  expect([await drafts('Shock'), await items()]).toEqual([['my work'], []]);
  expect(await call(api.getReview, { params })).toEqual({ ...before, phenotype: 'Shock' });
});

test("only a draft's own browser can make it skip the trash", async () => {
  const { call, type, draft, items } = await start();
  for (const letter of 'ab') {
    await type(`discarded by ${letter}`);
    const query = { skipTrash: true, browser: letter.repeat(24) };
    await call(api.discardDraft, { params: draft, query });
  }
  expect(await items()).toMatchObject([{ draft: { start: 'discarded by b' } }]);
});

test('restoring overwrites neither a later draft nor a later review', async () => {
  const { call, type, draft, review, restore, drafts } = await start();
  await type('first');
  const discarded = await call(api.discardDraft, { params: draft });
  await type('second');
  await restore(discarded);
  expect((await drafts('Sepsis')).sort()).toEqual(['first', 'second']);

  const deleted = await call(api.deleteReview, { params: await review(7, '1', '2') });
  const params = await review(8, '2');
  expect(await restore(deleted)).toMatchObject(params);
  expect(await call(api.getReview, { params })).toMatchObject({
    draw: { seed: 8 },
    earlierDraws: [{ seed: 7 }],
    verdicts: [
      { id: '1', note: 'seed 7' },
      { id: '2', note: 'seed 8' },
    ],
    superseded: [{ id: '2', note: 'seed 7' }],
  });
});

test('a draft waits for its deleted phenotype, and is untitled once that is gone', async () => {
  const { call, type, draft, restore, drafts } = await start();
  await type('my work');
  const discarded = await call(api.discardDraft, { params: draft });
  const { trashId } = await call(api.deletePhenotype, { params: { name: 'Sepsis' } });
  await expect(restore(discarded)).rejects.toThrow('Restore that first');
  await call(api.emptyTrash, { body: { trashIds: [trashId] } });
  await expect(restore({ trashId })).rejects.toMatchObject({ kind: 'not-found' });
  await restore(discarded);
  expect(await drafts()).toEqual(['my work']);
});

test('emptying takes what was listed, and leaves later deletions and other files', async () => {
  const { call, type, draft, items, dir } = await start();
  await rm(join(dir, 'phenotypes', 'Sepsis.nlpql'));
  await call(api.createPhenotype, { body: { name: 'Sepsis', source: 'another' } });
  await mkdir(join(dir, 'trash', 'mine'));
  await writeFile(join(dir, 'trash', 'mine', 'Kept.nlpql'), '');
  const listed = await items();
  expect(listed).toMatchObject([{ kind: 'records', phenotype: 'Sepsis' }]);
  await type('later');
  const { trashId } = await call(api.discardDraft, { params: draft });
  const trashIds = listed.map((item) => item.trashId);
  expect(await call(api.emptyTrash, { body: { trashIds } })).toEqual({ deleted: 1 });
  expect((await readdir(join(dir, 'trash'))).sort()).toEqual([trashId, 'mine']);
});
