import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import * as api from '@nlpql/api';
import { expect, onTestFinished, test, vi } from 'vitest';
import { serveWorkspace } from '../../../../server/test/serve.ts';
import { WorkingCopy } from './working-copy.ts';
import type { Call } from './page-services.ts';
import { openDraft, openPhenotype, openUntitled } from './open.ts';
import { reopenDraft } from './trash.ts';
import { keepMine, moveToTrash, rename, restoreVersion, save, saveAs, takeTheirs } from './save.ts';

async function start(source = 'saved') {
  const server = await serveWorkspace();
  await server.call(api.createPhenotype, { body: { name: 'Sepsis', source } });

  async function openTab(
    name: string | null = 'Sepsis',
    ids: readonly string[] = [],
    browser = 'a'.repeat(24),
  ) {
    const page = { text: '', address: name, notices: [] as string[], ids, closed: false };
    const requests: Promise<unknown>[] = [];
    const call: Call = (endpoint, input, options) => {
      if (page.closed) return new Promise(() => undefined);
      const request = server.call(endpoint, input, options);
      requests.push(request);
      return request;
    };
    onTestFinished(() => void (page.closed = true));
    const workingCopy = new WorkingCopy({
      call,
      browser,
      memory: { read: () => page.ids, write: (next) => (page.ids = next) },
      starter: () => 'starter',
      isBuiltIn: (text) => text.startsWith('example'),
      source: () => page.text,
      load: (text) => (page.text = text),
      edit: (text) => (page.text = text),
      setAddress: (next) => (page.address = next),
      notify: (message) => page.notices.push(message),
    });
    await openPhenotype(workingCopy, name);
    const type = (text: string) => {
      page.text = text;
      return workingCopy.inTurn(() => workingCopy.keep());
    };
    const reload = async () => {
      expect(workingCopy.keepOnExit()).toBe(true);
      page.closed = true;
      await Promise.allSettled(requests);
      return openTab(page.address, page.ids, browser);
    };
    return { workingCopy, page, type, reload };
  }

  const listDrafts = async (phenotype: string | null = 'Sepsis') =>
    (await server.call(api.listDrafts, { query: { phenotype: phenotype ?? undefined } })).drafts;
  const drafts = async (phenotype?: string | null) =>
    (await listDrafts(phenotype)).map((draft) => draft.source).sort();
  const saved = async (name = 'Sepsis') =>
    (await server.call(api.getPhenotype, { params: { name } })).source;
  const version = (number: number) =>
    server.call(api.getVersion, { params: { name: 'Sepsis', version: number } });
  return { ...server, openTab, listDrafts, drafts, saved, version };
}

async function startConflict() {
  const workspace = await start();
  const [first, tab] = [await workspace.openTab(), await workspace.openTab()];
  await first.type('theirs');
  await tab.type('mine');
  await save(first.workingCopy);
  const outcome = await save(tab.workingCopy);
  if (outcome.kind !== 'conflict') throw new Error(`No conflict, but ${outcome.kind}.`);
  expect(await workspace.saved()).toBe('theirs');
  return { ...workspace, ...tab, theirs: outcome.theirs };
}

test.each(['Sepsis', null])('text typed into %s just before a reload comes back', async (name) => {
  const { openTab } = await start();
  const tab = await openTab(name);
  tab.page.text = 'typed';
  expect((await tab.reload()).page.text).toBe('typed');
});

test.each(['Sepsis', null])('only looking at %s leaves no draft', async (name) => {
  const { openTab, drafts } = await start();
  await (await openTab(name)).reload();
  expect(await drafts(name)).toEqual([]);
});

test('a change is written by itself', async () => {
  const { openTab, drafts } = await start();
  const { workingCopy, page } = await openTab();
  page.text = 'typed';
  workingCopy.edited();
  await expect.poll(drafts, { timeout: 60_000 }).toEqual(['typed']);
});

test('each tab reloads its own text, even after the other took its draft over', async () => {
  const { openTab } = await start();
  const first = await openTab();
  await first.type('first');
  const second = await openTab();
  expect(second.page.text).toBe('first');
  await second.type('second');
  expect((await first.reload()).page.text).toBe('first');
  expect((await second.reload()).page.text).toBe('second');
});

test('going back to the saved text drops the draft', async () => {
  const { openTab, drafts } = await start();
  const first = await openTab();
  await first.type('typed');
  await (await first.reload()).type('saved');
  expect(await drafts()).toEqual([]);
});

test('going back to the saved text just before a reload holds', async () => {
  const { openTab } = await start();
  const tab = await openTab();
  await tab.type('typed');
  tab.page.text = 'saved';
  expect((await tab.reload()).page.text).toBe('saved');
});

test('what is typed during a save stays as a draft of the new revision', async () => {
  const { openTab, saved, drafts } = await start();
  const { workingCopy, page, type } = await openTab();
  await type('one');
  const saving = save(workingCopy);
  await Promise.resolve();
  page.text = 'one two';
  await saving;
  await type('one two');
  expect([await saved(), await drafts()]).toEqual(['one', ['one two']]);
  expect(await save(workingCopy)).toEqual({ kind: 'saved' });
  expect([await saved(), await drafts()]).toEqual(['one two', []]);
});

test('a file keeps its line endings, and is unchanged until it is edited', async () => {
  const { openTab, saved, drafts } = await start('a\r\nb\r\n');
  const { workingCopy, page, type } = await openTab();
  await type(page.text);
  expect([page.text, await drafts()]).toEqual(['a\nb\n', []]);
  await type('a\nb\nc\n');
  await save(workingCopy);
  expect(await saved()).toBe('a\r\nb\r\nc\r\n');
});

test('keeping mine in a conflict leaves theirs as a version', async () => {
  const { workingCopy, theirs, saved, version } = await startConflict();
  expect(await keepMine(workingCopy, theirs)).toEqual({ kind: 'saved' });
  expect([await saved(), (await version(2)).source]).toEqual(['mine', 'theirs']);
});

test('taking theirs in a conflict leaves mine as a draft that does not open by itself', async () => {
  const { workingCopy, theirs, drafts, reload } = await startConflict();
  await takeTheirs(workingCopy, theirs);
  expect([(await reload()).page.text, await drafts()]).toEqual(['theirs', ['mine']]);
});

test('a draft that was set aside still conflicts when it is opened and saved', async () => {
  const { workingCopy, page, theirs, listDrafts } = await startConflict();
  await takeTheirs(workingCopy, theirs);
  await openDraft(workingCopy, (await listDrafts())[0]!);
  expect([page.text, (await save(workingCopy)).kind]).toEqual(['mine', 'conflict']);
});

test('saving a conflict under another name keeps both', async () => {
  const { workingCopy, page, saved, drafts } = await startConflict();
  await saveAs(workingCopy, 'Mine');
  expect([await saved(), await saved('Mine'), await drafts()]).toEqual(['theirs', 'mine', []]);
  expect(page.address).toBe('Mine');
});

test('restoring a version keeps the unsaved changes as a draft', async () => {
  const { openTab, saved, drafts, version } = await start();
  const { workingCopy, page, type, reload } = await openTab();
  await type('second');
  await save(workingCopy);
  page.text = 'unsaved';
  await restoreVersion(workingCopy, 'Sepsis', await version(1));
  expect([page.text, await saved(), await drafts()]).toEqual(['saved', 'saved', ['unsaved']]);
  expect((await reload()).page.text).toBe('saved');
});

test('opening other text keeps edited text, and no untouched example', async () => {
  const { openTab, drafts } = await start();
  const { workingCopy, page, reload } = await openTab(null);
  page.text = 'my work';
  await openUntitled(workingCopy, 'example 1');
  await openUntitled(workingCopy, 'example 2');
  expect(await drafts(null)).toEqual(['example 2', 'my work']);
  expect((await reload()).page.text).toBe('example 2');
});

test('undoing a deletion brings back the unsaved changes too', async () => {
  const { openTab, call } = await start();
  const { workingCopy, page } = await openTab();
  page.text = 'unsaved';
  const trashId = await moveToTrash(workingCopy, 'Sepsis');
  expect([page.text, page.address]).toEqual(['starter', null]);
  await call(api.undeletePhenotype, { params: { trashId } });
  await openPhenotype(workingCopy, 'Sepsis');
  expect(page.text).toBe('unsaved');
});

test('a save follows a rename in another tab', async () => {
  const { openTab, saved } = await start();
  const [first, second] = [await openTab(), await openTab()];
  await second.type('typed');
  await rename(first.workingCopy, 'Sepsis', 'Shock');
  expect(await save(second.workingCopy)).toEqual({ kind: 'saved' });
  expect([second.page.address, await saved('Shock')]).toEqual(['Shock', 'typed']);
});

test('text whose phenotype was deleted in another tab becomes untitled', async () => {
  const { openTab, drafts } = await start();
  const [first, second] = [await openTab(), await openTab()];
  await moveToTrash(first.workingCopy, 'Sepsis');
  second.page.text = 'typed';
  expect(await save(second.workingCopy)).toEqual({ kind: 'needs-name' });
  expect([second.page.address, await drafts(null)]).toEqual([null, ['typed']]);
  expect(second.page.notices).toEqual([expect.stringContaining('deleted or renamed elsewhere')]);
});

test('text that cannot be written stays open, is reported, and is tried again', async () => {
  const { openTab, dir, drafts } = await start();
  const { workingCopy, page, type } = await openTab();
  const obstacle = join(dir, 'records', 'Sepsis', 'drafts');
  await writeFile(obstacle, 'a file where the folder belongs');
  await expect(type('typed')).rejects.toThrow(api.ApiError);
  expect(workingCopy.state.getState().draftFailure).not.toBeNull();
  await expect(openUntitled(workingCopy, 'example')).rejects.toThrow('could not be kept');
  expect([page.text, workingCopy.keepOnExit()]).toEqual(['typed', false]);
  await rm(obstacle);
  await vi.waitFor(() => expect(workingCopy.state.getState().draftFailure).toBeNull(), 60_000);
  expect(await drafts()).toEqual(['typed']);
});

test('the user is asked before leaving with unsent text that is too large to follow', async () => {
  const { openTab } = await start();
  const { workingCopy, page, type } = await openTab();
  page.text = 'x'.repeat(88_000);
  expect(workingCopy.keepOnExit()).toBe(false);
  await type(page.text);
  expect(workingCopy.keepOnExit()).toBe(true);
});

async function startOnOthersDraft() {
  const workspace = await start();
  const owner = await workspace.openTab();
  await owner.type('theirs');
  const tab = await workspace.openTab('Sepsis', [], 'b'.repeat(24));
  return { ...workspace, ...tab, owner };
}

test("another browser's draft is labelled, and outlasts editing, saving and going back", async () => {
  const { workingCopy, owner, type, drafts, openTab } = await startOnOthersDraft();
  expect(workingCopy.state.getState().othersDraft).toMatchObject({ source: 'theirs' });
  expect((await owner.reload()).workingCopy.state.getState().othersDraft).toBeNull();
  await type('theirs, and mine');
  expect((await openTab()).page.text).toBe('theirs');
  await (await openTab('Sepsis', [], 'c'.repeat(24))).type('saved');
  await save(workingCopy);
  expect([await drafts(), workingCopy.state.getState().othersDraft]).toEqual([['theirs'], null]);
});

test.each([
  ['theirs', []],
  ['edited', ['theirs']],
])('discarding "%s" can be undone from the trash', async (text, left) => {
  const { workingCopy, page, drafts } = await startOnOthersDraft();
  page.text = text;
  const trashId = await workingCopy.discardChanges();
  expect([page.text, await drafts()]).toEqual(['saved', left]);
  await reopenDraft(workingCopy, trashId!);
  expect([page.text, await drafts()]).toEqual([text, [text, ...left]]);
});

test('drafts that hold no work do not fill the trash', async () => {
  const { openTab, call } = await start();
  const { workingCopy, type } = await openTab();
  await type('saved!');
  await type('saved');
  await openUntitled(workingCopy, 'example 1');
  await openUntitled(workingCopy, 'example 2');
  expect((await call(api.listTrash, {})).items).toEqual([]);
});
