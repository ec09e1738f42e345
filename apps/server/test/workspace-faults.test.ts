import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import * as api from '@nlpql/api';
import { expect, onTestFinished, test } from 'vitest';
import { withLock } from '../src/workspace/lock.ts';
import { newReview, serveWorkspace } from './serve.ts';

const CHILD = fileURLToPath(new URL('workspace-child.ts', import.meta.url));
const sepsis = { params: { name: 'Sepsis' } };

function run(args: string[], limit = 'true') {
  const command = [process.execPath, '--import=tsx', CHILD, ...args];
  const child = spawn('sh', ['-c', `${limit} && exec "$@"`, 'sh', ...command], {
    stdio: ['pipe', 'pipe', 'inherit'],
    // The limit would cut short the files of tsx's cache too.
    env: limit === 'true' ? process.env : { ...process.env, TSX_DISABLE_CACHE: '1' },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const lines: string[] = [];
  const output = createInterface(child.stdout).on('line', (line) => lines.push(line));
  return { child, lines, spoke: once(output, 'line'), ended: once(child, 'close') };
}

async function start(source = 'old') {
  const server = await serveWorkspace();
  await server.call(api.createPhenotype, { body: { name: 'Sepsis', source } });
  const { id } = await server.call(api.createReview, { body: newReview({ phenotype: 'Sepsis' }) });
  const reviewed = async () =>
    (await server.call(api.getReview, { params: { id } })).verdicts.map((each) => each.id);
  return { ...server, review: id, reviewed };
}

const unfinishedIn = async (dir: string) =>
  (await readdir(dir, { recursive: true })).filter((name) => name.includes('.writing-'));

test('kill -9 amid saves and verdicts leaves whole files and everything acknowledged', async () => {
  const { dir, call, review, reviewed } = await start();
  const acknowledged: string[] = [];
  for (const delay of [0, 7, 19, 31, 47]) {
    const { child, lines, spoke, ended } = run([dir, 'churn', review, String(delay)]);
    await spoke;
    await sleep(delay);
    child.kill('SIGKILL');
    await ended;
    acknowledged.push(...lines);

    const { source } = await call(api.getPhenotype, sepsis);
    const whole = [lines.length - 1, lines.length].map((round) =>
      `${delay}.${round}\n`.repeat(1e5),
    );
    expect(whole.includes(source)).toBe(true);
    expect(await reviewed()).toEqual(expect.arrayContaining(acknowledged));
  }
});

test.each([
  ['save', 1, { Sepsis: ['old'] }],
  ['save', 2, { Sepsis: ['new', 'old'] }],
  ['rename', 1, { Sepsis: ['old'] }],
  ['rename', 2, { Shock: ['old'] }],
  ['rename', 3, { Shock: ['old'] }],
  ['delete', 1, { Sepsis: ['old'] }],
  ['delete', 3, {}],
])('kill -9 in a %s before step %i leaves %j', async (operation, step, expected) => {
  const { dir } = await start();
  expect(await run([dir, 'die', operation, String(step)]).ended).toEqual([null, 'SIGKILL']);

  const { call } = await serveWorkspace(dir);
  const { phenotypes, damaged } = await call(api.listPhenotypes, {});
  const found: Record<string, string[]> = {};
  for (const { name } of phenotypes) {
    const { versions } = await call(api.listVersions, { params: { name } });
    const read = versions.map(({ version }) => call(api.getVersion, { params: { name, version } }));
    found[name] = (await Promise.all(read)).map(({ source }) => source);
    expect((await call(api.listReviews, { query: { phenotype: name } })).reviews).toHaveLength(1);
  }
  expect([found, damaged, await unfinishedIn(dir)]).toEqual([expected, [], []]);
  expect(await readdir(join(dir, 'records'))).toEqual(Object.keys(expected));
});

test('three processes on one workspace lose no save and no verdict', async () => {
  const { dir, call, review, reviewed } = await start('');
  const prefixes = ['a', 'b', 'c'];
  const rivals = prefixes.map((prefix) => run([dir, 'compete', review, prefix]));
  await Promise.all(rivals.map(({ spoke }) => spoke));
  for (const { child } of rivals) child.stdin.end();
  for (const { ended } of rivals) expect(await ended).toEqual([0, null]);

  const all = prefixes.flatMap((prefix) => Array.from({ length: 25 }, (_, n) => prefix + n)).sort();
  expect((await call(api.getPhenotype, sepsis)).source.trim().split('\n').sort()).toEqual(all);
  expect((await reviewed()).sort()).toEqual(all);
  expect((await call(api.listVersions, sepsis)).versions).toHaveLength(76);
});

test('a lock holds while its process is suspended, and is free the moment it is killed', async () => {
  const { dir } = await start();
  const tryLock = () => withLock(join(dir, '.locks', 'phenotypes'), async () => 'mine', 0);
  const { child, spoke, ended } = run([dir, 'hold']);
  await spoke;
  child.kill('SIGSTOP');
  await expect(tryLock()).rejects.toMatchObject({ kind: 'unavailable' });
  child.kill('SIGKILL');
  await ended;
  expect(await tryLock()).toBe('mine');
});

test('writes that the system cuts short are reported, and all that was saved stays', async () => {
  const { dir, call, review, reviewed } = await start();
  const id = api.newRecordId();
  const body = { phenotype: 'Sepsis', source: 'draft', baseRevision: null };
  await call(api.putDraft, { params: { id }, body });
  await call(api.setVerdict, { params: { id: review }, body: { id: '1', verdict: 'case' } });

  const { lines, ended } = run([dir, 'overfill', review, id], 'ulimit -f 4');
  expect(await ended).toEqual([0, null]);
  expect(lines).toEqual(
    Array(3).fill(expect.stringMatching(/^write-failed: Could not write .* is unchanged\.$/)),
  );
  expect((await call(api.getPhenotype, sepsis)).source).toBe('old');
  expect((await call(api.listDrafts, { query: { phenotype: 'Sepsis' } })).drafts).toMatchObject([
    body,
  ]);
  expect([await reviewed(), await unfinishedIn(dir)]).toEqual([['1'], []]);
});
