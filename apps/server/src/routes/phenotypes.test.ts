import { readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import * as api from '@nlpql/api';
import { describe, expect, test } from 'vitest';
import { newReview, serveWorkspace } from '../../test/serve.ts';

async function start(name = 'Sepsis') {
  const server = await serveWorkspace();
  const { call } = server;
  const first = await call(api.createPhenotype, { body: { name, source: 'one' } });
  const params = { name };
  return {
    ...server,
    first,
    params,
    file: join(server.dir, 'phenotypes', `${name}.nlpql`),
    save: (source: string, baseRevision: string) =>
      call(api.savePhenotype, { params, body: { source, baseRevision } }),
    names: async () => (await call(api.listPhenotypes, {})).phenotypes.map((each) => each.name),
    history: async (name = params.name) => {
      const { versions } = await call(api.listVersions, { params: { name } });
      const read = versions.map(({ version }) =>
        call(api.getVersion, { params: { name, version } }),
      );
      return (await Promise.all(read)).map(({ source }) => source);
    },
  };
}

describe('saving', () => {
  test('writes a plain file and keeps each version; restoring is one more', async () => {
    const { first, save, history, file, call, params } = await start();
    const second = await save('two\r\né', first.revision);
    expect(await readFile(file, 'utf8')).toBe('two\r\né');
    expect(await call(api.getPhenotype, { params })).toEqual(second);
    await save('one', second.revision);
    expect(await history()).toEqual(['one', 'two\r\né', 'one']);
  });

  test('of several saves from one revision, one wins and the rest conflict', async () => {
    const { first, save, history } = await start();
    const outcomes = await Promise.all(
      ['a', 'b', 'c'].map((text) =>
        save(text, first.revision).then(
          () => text,
          (error) => error.kind,
        ),
      ),
    );
    expect(outcomes.filter((each) => each === 'conflict')).toHaveLength(2);
    expect(await history()).toEqual([outcomes.find((each) => each !== 'conflict'), 'one']);
  });

  test('a repeated save is neither a conflict nor a version', async () => {
    const { first, save, history } = await start();
    expect(await save('two', first.revision)).toEqual(await save('two', first.revision));
    expect(await history()).toEqual(['two', 'one']);
  });

  test('an edit by hand is a conflict, and is kept as a version when overwritten', async () => {
    const { first, save, history, file, call, params } = await start();
    await writeFile(file, 'by hand');
    await expect(save('two', first.revision)).rejects.toMatchObject({ kind: 'conflict' });
    await save('two', (await call(api.getPhenotype, { params })).revision);
    expect(await history()).toEqual(['two', 'by hand', 'one']);
  });

  test.each([
    ['a\0b', 'NUL'],
    ['x'.repeat(1_000_001), 'at most 1,000,000 characters'],
  ])('refuses text that cannot be kept (%#)', async (source, message) => {
    const { first, save } = await start();
    await expect(save(source, first.revision)).rejects.toThrow(message);
  });
});

describe('names', () => {
  test.each([
    ['Fièvre 発熱 (v2)', 'Fièvre 発熱 (v2)'],
    ['EF < 40% / NYHA: "III"?', 'EF %3C 40% %2F NYHA%3A %22III%22%3F'],
    ['../../up', '%2E.%2F..%2Fup'],
    ['..\\up', '%2E.%5Cup'],
    ['<script>alert(1)</script>', '%3Cscript%3Ealert(1)%3C%2Fscript%3E'],
    ['__proto__', '__proto__'],
    ['$where', '$where'],
    ['CON', '%43ON'],
    ['nul.txt', '%6Eul.txt'],
    ['etc.', 'etc%2E'],
    ['a%2Fb', 'a%252Fb'],
    ['x.nlpql', 'x.nlpql'],
  ])('%s is stored as %s', async (name, stem) => {
    const { dir, names, history, call, params } = await start(name);
    expect(await readdir(join(dir, 'phenotypes'))).toEqual([`${stem}.nlpql`]);
    expect(await readdir(join(dir, 'records'))).toEqual([stem]);
    expect([await names(), await history()]).toEqual([[name], ['one']]);
    const { trashId } = await call(api.deletePhenotype, { params });
    expect(await call(api.undeletePhenotype, { params: { trashId } })).toMatchObject({ name });
    const { blob, fileName } = await call(api.downloadPhenotype, { params });
    expect([await blob.text(), fileName]).toEqual([
      'one',
      expect.stringMatching(/^[^/\\<]+\.nlpql$/),
    ]);
  });

  test.each([
    ['  ', 'Give the phenotype a name.'],
    ['..', 'more than dots'],
    ['a\nb', 'control characters'],
    ['x'.repeat(101), 'at most 100'],
    ['熱'.repeat(100), 'too long for a file'],
    ['SÉPSIS', 'already a phenotype named "Sépsis"'],
    [' Se\u0301psis ', 'already a phenotype named "Sépsis"'],
  ])('%j is refused', async (name, message) => {
    const { call, names } = await start('Sépsis');
    await expect(call(api.createPhenotype, { body: { name, source: '' } })).rejects.toThrow(
      message,
    );
    expect(await names()).toEqual(['Sépsis']);
  });

  test('a name never reaches a file outside the list', async () => {
    const { call, dir } = await start();
    await writeFile(join(dir, 'outside.nlpql'), 'x');
    const asked = call(api.getPhenotype, { params: { name: '../outside' } });
    await expect(asked).rejects.toMatchObject({ kind: 'not-found' });
  });

  test.each([
    ['dropped.nlpql', 'dropped', Buffer.from('\uFEFF38 °C')],
    ['100%AB.NLPQL', '100%AB', Buffer.from('\uFEFF38 °C', 'utf16le')],
    ['Fie\u0300vre.nlpql', 'Fièvre', Buffer.from('38 °C', 'latin1')],
  ])('the dropped file %s opens as %s and is saved in place', async (fileName, name, bytes) => {
    const { call, dir } = await start();
    const path = join(dir, 'phenotypes', fileName);
    await writeFile(path, bytes);
    const { source, revision } = await call(api.getPhenotype, { params: { name } });
    expect(source).toBe('38 °C');
    await call(api.savePhenotype, {
      params: { name },
      body: { source: 'x', baseRevision: revision },
    });
    expect(await readFile(path, 'utf8')).toBe('x');
  });

  test.each(['Sepsis', '熱'.repeat(80)])('copies of %s get free names', async (name) => {
    const { call, params, names } = await start(name);
    const first = await call(api.duplicatePhenotype, { params, body: {} });
    const second = await call(api.duplicatePhenotype, { params, body: {} });
    expect([first.name, second.name, second.source]).toEqual([
      `${name.slice(0, 75)} (copy)`,
      `${name.slice(0, 75)} (copy 2)`,
      'one',
    ]);
    expect(await names()).toHaveLength(3);
  });
});

describe('versions, drafts and reviews', () => {
  async function withRecords() {
    const server = await start();
    const { call, first } = server;
    await server.save('two', first.revision);
    const body = { phenotype: 'Sepsis', source: 'unsaved', baseRevision: null };
    await call(api.putDraft, { params: { id: api.newRecordId() }, body });
    await call(api.createReview, { body: newReview({ phenotype: 'Sepsis' }) });
    const recordsOf = async (phenotype: string) => [
      await server.history(phenotype),
      (await call(api.listDrafts, { query: { phenotype } })).drafts.map((each) => each.source),
      (await call(api.listReviews, { query: { phenotype } })).reviews.map((each) => each.phenotype),
    ];
    return { ...server, recordsOf };
  }

  test.each(['Septic shock', 'SEPSIS', 'Sepsis'])('follow a rename to %s', async (name) => {
    const { call, params, names, recordsOf } = await withRecords();
    await call(api.renamePhenotype, { params, body: { name } });
    expect(await names()).toEqual([name]);
    expect(await recordsOf(name)).toEqual([['two', 'one'], ['unsaved'], [name]]);
  });

  test('a rename never replaces another phenotype', async () => {
    const { call, params, names } = await start();
    await call(api.duplicatePhenotype, { params, body: { name: 'Other' } });
    const renamed = call(api.renamePhenotype, { params, body: { name: 'other' } });
    await expect(renamed).rejects.toMatchObject({ kind: 'conflict' });
    expect(await names()).toEqual(['Other', 'Sepsis']);
  });

  test('come back with an undone deletion, beside a newcomer of the same name', async () => {
    const { call, params, recordsOf } = await withRecords();
    const deleted = await call(api.deletePhenotype, { params });
    await call(api.createPhenotype, { body: { name: 'Sepsis', source: 'new' } });
    const { name } = await call(api.undeletePhenotype, { params: deleted });
    expect(await recordsOf(name)).toEqual([['two', 'one'], ['unsaved'], ['Sepsis (restored)']]);
    expect(await recordsOf('Sepsis')).toEqual([['new'], [], []]);
    await expect(call(api.undeletePhenotype, { params: deleted })).rejects.toThrow(
      'not in the trash',
    );
  });

  test('of a file removed by hand do not pass to a newcomer', async () => {
    const { call, file, dir, recordsOf } = await withRecords();
    await rm(file);
    await call(api.createPhenotype, { body: { name: 'Sepsis', source: 'new' } });
    expect(await recordsOf('Sepsis')).toEqual([['new'], [], []]);
    expect(await readdir(join(dir, 'trash'))).toHaveLength(1);
  });
});
