import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { launch, nlpql, serve } from './command.ts';
import { scratchFolder } from './scratch.ts';

const TASKS = 'job_id,nlpql_feature,subject,report_id\n7,A,1,a\n7,A,2,b\n';
const FINAL = 'job_id,nlpql_feature,subject_1,subject_2,sentence_1\n7,B,2,2,Fever.\n';

it('a pipe is read twice where it must be, and leaves no file', async () => {
  const [temporary, workspace] = [scratchFolder(), scratchFolder()];
  const env = { TMPDIR: temporary, NLPQL_WORKSPACE: workspace };
  const rows = Array.from({ length: 30_000 }, (_, n) => `P;${n};900\n`).join('');
  const importing = launch(['import', '-', '--job', '1'], { env });
  importing.child.stdin.end(
    gzipSync(`nlpql_feature;subject;value\nP;a;1.250\n${rows}P;b;15.000,5\n`),
  );
  expect((await importing.ended).stdout).toContain('Imported job 1: 30,002 results');
  expect(readdirSync(temporary)).toEqual([]);
  const { stdout } = await nlpql(['run', '--expr', 'P.value > 1000', '--format', 'ids'], { env });
  expect(stdout).toBe('a\nb\n');
});

it('--add joins files to a job once, and a fault in one adds none', async () => {
  const cwd = scratchFolder();
  for (const [name, text] of Object.entries({ a: TASKS, b: FINAL, cut: `${FINAL}7,"` })) {
    writeFileSync(join(cwd, name), text);
  }
  const options = { cwd, env: { NLPQL_WORKSPACE: scratchFolder() } };
  const run = (...args: string[]) => nlpql(['import', ...args], options);
  await run('a');
  expect(await run('b', 'cut', '--add')).toMatchObject({
    stderr: expect.stringContaining('cut: '),
    stdout: '',
  });
  expect((await run('a', 'b', '--add')).stdout).toContain(
    'Added 1 result to job 7, out of 3 results',
  );
  expect((await run('b', '--add')).stdout).toContain('Added 0 results');
  expect((await nlpql(['run', '--expr', 'A AND B', '--format', 'ids'], options)).stdout).toBe(
    '2\n',
  );
});

it('the route takes several files as form data, and gives the cause of a refusal', async () => {
  const { url } = await serve();
  async function post(query: string, body: FormData | string, headers = {}) {
    const response = await fetch(new URL(`/api/imports${query}`, url), {
      method: 'POST',
      body,
      headers,
    });
    return JSON.parse((await response.text()).trim().split('\n').at(-1)!);
  }
  const form = new FormData();
  form.append('file', new Blob([TASKS]), 'tâches.csv');
  form.append('file', new Blob([FINAL]), 'main.csv');
  const { summary } = await post('', form);
  expect(summary.jobs).toMatchObject([{ id: '7', results: 3 }]);
  expect(summary.notes[0]).toContain('of tâches.csv');
  expect((await post('', form)).error.detail).toEqual({ cause: 'job-exists', job: '7' });
  expect((await post('?add=true', form)).summary.jobs[0].repeats).toBe(3);
  const part = '--b\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\n';
  const cut = await post('?job=8', part + TASKS, {
    'Content-Type': 'multipart/form-data; boundary=b',
  });
  expect(cut.error.message).toBe('The form data is cut short or malformed.');
});
