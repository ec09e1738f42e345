import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { EmbeddedStore } from '../src/stores/embedded/embedded-store.ts';
import { launch, nlpql, serve } from './command.ts';
import { scratchFolder } from './scratch.ts';
import { keptBy } from './stores.ts';

function dataFile() {
  const path = join(scratchFolder(), 'one.jsonl');
  writeFileSync(path, JSON.stringify({ job_id: 1, nlpql_feature: 'A', subject: 'p' }));
  return path;
}

it("removes a killed server's temporary results at the next start, and its own when the terminal closes", async () => {
  const TMPDIR = scratchFolder();
  const start = () => serve(['--data', dataFile()], { env: { TMPDIR } });
  mkdirSync(join(TMPDIR, 'nlpql-notes'));
  const [killed, running] = await Promise.all([start(), start()]);
  killed.child.kill('SIGKILL');
  await killed.ended;
  expect(readdirSync(TMPDIR)).toHaveLength(3);
  await nlpql(['--version'], { env: { TMPDIR } });
  expect(readdirSync(TMPDIR)).toEqual([
    'nlpql-notes',
    expect.stringContaining(`_${running.child.pid}_`),
  ]);
  running.child.kill('SIGHUP');
  await running.ended;
  expect(readdirSync(TMPDIR)).toEqual(['nlpql-notes']);
});

it('imports to the end with standard error closed', async () => {
  const workspace = scratchFolder();
  const { child, ended } = launch(['import', dataFile(), '--workspace', workspace]);
  child.stderr.destroy();
  expect((await ended).code).toBe(0);
  expect(await keptBy(new EmbeddedStore(workspace), '1', 'A')).toEqual(['p']);
});
