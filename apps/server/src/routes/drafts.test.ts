import * as api from '@nlpql/api';
import { expect, test } from 'vitest';
import { serveWorkspace } from '../../test/serve.ts';

async function start() {
  const server = await serveWorkspace();
  const { call } = server;
  const saved = await call(api.createPhenotype, { body: { name: 'Sepsis', source: 'saved' } });
  const params = { name: 'Sepsis' };

  function openTab(
    continues?: { id: string; revision: string },
    phenotype: string | null = 'Sepsis',
  ) {
    const draft = { id: api.newRecordId(), continues };
    const base = { baseRevision: saved.revision };
    return {
      draft,
      type: (source: string, sequence?: number) =>
        call(api.putDraft, {
          params: draft,
          body: { phenotype, source, continues, sequence, ...base },
        }),
      save: (source: string) =>
        call(api.savePhenotype, { params, body: { source, draft, ...base } }),
    };
  }

  async function texts(phenotype: string | null = 'Sepsis') {
    const { drafts } = await call(api.listDrafts, { query: { phenotype: phenotype ?? undefined } });
    return drafts.map(({ source }) => source).sort();
  }
  return { ...server, saved, params, openTab, texts };
}

test.each(['Sepsis', null])('a draft of %s survives a restart', async (phenotype) => {
  const { openTab, close, dir, saved } = await start();
  await openTab(undefined, phenotype).type('half \0 typed');
  await close();
  const { call } = await serveWorkspace(dir);
  expect(
    await call(api.listDrafts, { query: { phenotype: phenotype ?? undefined } }),
  ).toMatchObject({
    drafts: [{ phenotype, source: 'half \0 typed', baseRevision: saved.revision }],
  });
});

test('typing on after a reload leaves one draft', async () => {
  const { openTab, texts } = await start();
  await openTab(await openTab().type('a')).type('ab');
  expect(await texts()).toEqual(['ab']);
});

test.each(['first', 'second'])('two tabs keep their texts when the %s types first', async (who) => {
  const { openTab, texts } = await start();
  const first = openTab();
  const second = openTab(await first.type('shared'));
  const edits = [() => first.type('mine'), () => second.type('yours')];
  for (const edit of who === 'first' ? edits : edits.reverse()) await edit();
  expect(await texts()).toEqual(['mine', 'yours']);
});

test('a write that arrives late is ignored', async () => {
  const { openTab, texts } = await start();
  const tab = openTab();
  await tab.type('newer', 2);
  await tab.type('older', 1);
  expect(await texts()).toEqual(['newer']);
});

test("a save drops the tab's own draft; another's stays, even through its conflict", async () => {
  const { openTab, texts } = await start();
  const [mine, yours] = [openTab(await openTab().type('earlier')), openTab()];
  await yours.type('yours');
  await mine.save('mine');
  await expect(yours.save('yours')).rejects.toMatchObject({ kind: 'conflict' });
  expect(await texts()).toEqual(['yours']);
});

test.each(['Sepsis', null])('saving a draft of %s under a new name drops it', async (phenotype) => {
  const { openTab, texts, call } = await start();
  const tab = openTab(undefined, phenotype);
  await tab.type('min');
  await openTab(undefined, phenotype).type('yours');
  await call(api.createPhenotype, { body: { name: 'New', source: 'mine', draft: tab.draft } });
  expect(await texts(phenotype)).toEqual(['yours']);
});

test('text typed after a rename elsewhere follows it, and after a deletion becomes untitled', async () => {
  const { openTab, texts, call, params } = await start();
  const tab = openTab();
  await tab.type('a');
  await call(api.renamePhenotype, { params, body: { name: 'Shock' } });
  expect(await tab.type('ab')).toMatchObject({ phenotype: 'Shock' });
  await call(api.deletePhenotype, { params: { name: 'Shock' } });
  expect(await tab.type('abc')).toMatchObject({ phenotype: null });
  expect(await texts(null)).toEqual(['abc']);
});

test('a draft that has changed since it was seen is not discarded', async () => {
  const { openTab, texts, call } = await start();
  const tab = openTab();
  const discard = ({ id, revision }: { id: string; revision: string }) =>
    call(api.discardDraft, { params: { id }, query: { revision } });
  const seen = await tab.type('a');
  const latest = await tab.type('ab');
  await expect(discard(seen)).rejects.toMatchObject({ kind: 'conflict' });
  await discard(latest);
  expect(await texts()).toEqual([]);
});

test.each(['../../workspace', '__proto__'])('%s is no id', async (id) => {
  const { call } = await start();
  await expect(call(api.discardDraft, { params: { id } })).rejects.toThrow('Not an id');
});
