import { appendFile, mkdir, readFile, stat, writeFile } from 'node:fs/promises';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import * as api from '@nlpql/api';
import { expect, onTestFinished, test } from 'vitest';
import { allRoutes } from '../src/routes/all-routes.ts';
import { EmbeddedStore } from '../src/stores/embedded/embedded-store.ts';
import { AuditLog } from '../src/workspace/audit-log.ts';
import { openWorkspace } from '../src/workspace/workspace.ts';
import { nlpql } from './command.ts';
import { raw } from './serve-raw.ts';
import { clientOf, serveRoutes, temporaryFolder } from './serve.ts';

const token = 'a-token-for-the-tests';
const userHeader = 'X-Forwarded-User';
const RESULTS = [
  ['p1', 'd1', 'hasFever'],
  ['p1', 'd2', 'hasCough'],
  ['p2', 'd3', 'hasFever'],
  ['p3', 'd4', 'hasCough'],
]
  .map(([subject, report_id, nlpql_feature]) =>
    JSON.stringify({ job_id: 7, subject, report_id, nlpql_feature, sentence: 'Secret words.' }),
  )
  .join('\n');
const params = { job: '7' };
const source = 'define final ill: where hasFever AND hasFever;';

async function logOf(dir: string) {
  const text = await readFile(join(dir, 'audit.jsonl'), 'utf8');
  expect(text).not.toContain('Secret');
  return text.split('\n').flatMap((line) => (line.endsWith('}') ? [JSON.parse(line)] : []));
}

async function start(access: { token?: string; userHeader?: string } = { token, userHeader }) {
  const workspace = await openWorkspace(await temporaryFolder());
  const { dir } = workspace;
  const store = new EmbeddedStore(dir);
  onTestFinished(() => store.close());
  const routes = allRoutes({ store, workspace, allowWrite: true });
  const server = await serveRoutes(routes, { ...access, auditLog: new AuditLog(dir) });
  const as = (user: string) => clientOf(server.url, token, { [userHeader]: user });
  const load = async () => {
    const lines = await as('importer')(api.importJobs, { body: new Blob([RESULTS]) });
    for await (const _ of lines);
  };
  return { ...server, dir, as, load };
}

const evidenceOf = (group: string, context: 'patient' | 'document' = 'patient') => ({
  params,
  body: { context, group, leaves: ['hasFever'] },
});

test('the log says who imported, read, exported, wrote and deleted, and whose data', async () => {
  const { as, load, dir, url } = await start();
  await load();
  const call = as('reader');
  const where = { leaf: 'hasCough' };
  await call(api.getCounts, { params, body: { source } });
  await call(api.listGroups, { params, body: { context: 'patient', where } });
  await call(api.getEvidence, evidenceOf('p1'));
  await call(api.getEvidence, evidenceOf('d3', 'document'));
  await call(api.listRows, { params, body: { source, define: 'ill' } });
  await call(api.getStoredIntermediateCsv, { params });
  await as('writer')(api.writeResults, { params, body: { source } });
  const file = await call(api.createExport, { params, body: { source, format: 'ids' } });
  await (await fetch(url + file.url, { headers: { Authorization: `Bearer ${token}` } })).text();
  await as('writer')(api.deleteJob, { params });
  const log = await logOf(dir);
  expect(log.map(({ user, action, job, patients }) => [user, action, job, patients])).toEqual([
    ['importer', 'import', '7', []],
    ['reader', 'list', '7', ['p1', 'p3']],
    ['reader', 'read', '7', ['p1']],
    ['reader', 'read', '7', ['p2']],
    ['reader', 'read', '7', ['p1', 'p2']],
    ['reader', 'export', '7', ['p1', 'p2', 'p3']],
    ['writer', 'write', '7', ['p1', 'p2']],
    ['reader', 'export', '7', ['p1', 'p2']],
    [null, 'download', null, []],
    ['writer', 'delete', '7', []],
  ]);
  expect(log[3]).toMatchObject({ documents: ['d3'], via: 'POST /api/jobs/:job/evidence' });
  expect(Date.now() - Date.parse(log[0].time)).toBeLessThan(600_000);
  expect((await stat(join(dir, 'audit.jsonl'))).mode & 0o777).toBe(0o600);
});

test.each(['main', 'intermediate', 'json'] as const)(
  'an export as %s names its patients',
  async (format) => {
    const { call, load, dir } = await start({});
    await load();
    const both = `${source} define other: where hasFever OR hasFever;`;
    await call(api.createExport, { params, body: { source: both, format } });
    expect((await logOf(dir))[1]).toMatchObject({ user: null, patients: ['p1', 'p2'] });
  },
);

test("a look is recorded once for each user, and after another's line that was cut short", async () => {
  const { as, load, dir } = await start();
  await load();
  await appendFile(join(dir, 'audit.jsonl'), '{"time":"20');
  for (const user of ['a', 'a', 'b']) await as(user)(api.getEvidence, evidenceOf('p1'));
  expect((await logOf(dir)).map(({ user }) => user)).toEqual(['importer', 'a', 'b']);
});

test('with --user-header, what cannot be recorded is refused; without, it is reported', async () => {
  const [strict, lenient] = [await start(), await start({})];
  for (const { dir } of [strict, lenient]) await mkdir(join(dir, 'audit.jsonl'));
  await expect(strict.load()).rejects.toThrow('cannot be recorded in the audit log');
  expect((await strict.call(api.listJobs, {})).jobs).toEqual([]);
  await lenient.load();
  expect((await lenient.call(api.getEvidence, evidenceOf('p1'))).leaves[0]!.total).toBe(1);
  expect(lenient.logLines.join('')).toContain('the audit log cannot be written');
});

test('the header names the user only with the flag, the token and no rival', async () => {
  const server = await start();
  const ask = (headers: Record<string, string | string[]>) =>
    raw(server, { path: '/api/user', headers: headers as Record<string, string> });
  const authorization = `Bearer ${token}`;
  expect((await ask({ [userHeader]: 'a' })).status).toBe(401);
  expect((await ask({ authorization, [userHeader]: ['a', 'b'] })).status).toBe(403);
  expect((await ask({ authorization, [userHeader]: 'a'.repeat(201) })).status).toBe(400);
  const inUtf8 = Buffer.from('réviseur').toString('latin1');
  expect(await server.as(inUtf8)(api.getUser, {})).toEqual({ name: 'réviseur' });
  expect(await (await start({ token })).as('a')(api.getUser, {})).toEqual({ name: null });
  await expect(start({ userHeader })).rejects.toThrow('only together with an access token');
  await expect(start({ token, userHeader: 'Cookie' })).rejects.toThrow('X-Forwarded-User');
});

test("the command records its work under the account's name", async () => {
  const [dir, file] = [await temporaryFolder(), join(await temporaryFolder(), 'job.jsonl')];
  await writeFile(file, RESULTS);
  await nlpql(['import', file, '--workspace', dir]);
  await nlpql(['run', '--expr', 'hasFever NOT hasCough', '--write', '--workspace', dir]);
  const user = userInfo().username;
  expect(await logOf(dir)).toMatchObject([
    { user, action: 'import', job: '7', via: 'nlpql import' },
    { user, action: 'write', job: '7', patients: ['p2'], via: 'nlpql run' },
    { user, action: 'export', job: '7', patients: ['p2'], via: 'nlpql run' },
  ]);
});
