import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { jsonLines } from './importing.ts';
import { nlpql } from './command.ts';
import { recordsOf } from './downloads.ts';
import { scratchFolder } from './scratch.ts';

function files(source = 'define hot: where T.value > 100; define final sick: where hot AND C;') {
  const folder = scratchFolder();
  const [file, data] = [join(folder, 'a.nlpql'), join(folder, 'a.json')];
  writeFileSync(file, source);
  writeFileSync(
    data,
    jsonLines([
      { job_id: 5, nlpql_feature: 'T', subject: '1', report_id: 'a', value: 101 },
      { job_id: 5, nlpql_feature: 'T', subject: '2', report_id: 'b', value: 102 },
      { job_id: 5, nlpql_feature: 'C', subject: '2', report_id: 'b' },
    ]),
  );
  return { file, data, workspace: join(folder, 'workspace') };
}

test.each([
  [undefined, [], 'sick', 0],
  [undefined, ['--intermediate'], 'T,T,hot,hot,C', 0],
  ['define a: where C;', [], 'C,a', 0],
  ['define final a: where C; define final b: where Nope;', [], 'a', 1],
])('run --format csv of %j with %j has %s', async (source, flags, features, exit) => {
  const { file, data } = files(source);
  const { stdout, code } = await nlpql(['run', file, '--data', data, '--format=csv', ...flags]);
  expect([
    recordsOf(stdout)
      .map((row) => row.nlpql_feature)
      .join(),
    code,
  ]).toEqual([features, exit]);
});

test.each([
  [[], '2\n'],
  [['--define', 'hot', '--context', 'document'], 'a\nb\n'],
  [['--expr', 'hot NOT sick'], '1\n'],
])('run --format ids with %j lists %j', async (flags, ids) => {
  const { file, data } = files();
  expect((await nlpql(['run', file, '--data', data, '--format=ids', ...flags])).stdout).toBe(ids);
});

test.each([
  [['--intermediate'], '--intermediate goes with --format csv'],
  [['--define', 'hot'], '--define goes with --format ids'],
  [['--write'], 'Job 5 is read from the --data file, so nothing can be written'],
])('run with %j is refused', async (flags, message) => {
  const { file, data } = files();
  const outcome = await nlpql(['run', file, '--data', data, ...flags]);
  expect(outcome).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test('run writes only with --write, and what it wrote is a feature', async () => {
  const { file, data, workspace } = files();
  const run = (...args: string[]) => nlpql([...args, '--workspace', workspace]);
  await run('import', data);
  await run('run', file);
  const { stderr } = await run('run', file, '--write');
  expect(stderr).toContain('Wrote 2 rows of hot into job 5.\nWrote 1 row of sick into job 5.\n');
  expect((await run('run', '--expr', 'sick.value == 102', '--format=ids')).stdout).toBe('2\n');
});
