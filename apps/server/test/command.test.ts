import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import * as api from '@nlpql/api';
import { describe, expect, it } from 'vitest';
import { nlpql, serve } from './command.ts';
import { REFERENCE_EXPRESSION, REFERENCE_ROWS, rowsOf19054 } from './reference.ts';
import { scratchFolder } from './scratch.ts';
import { hasMongod } from './stores.ts';

const RESULTS = [
  { _id: 'a', job_id: 1, nlpql_feature: 'T', subject: 10, report_id: 'r1', value: 101 },
  { _id: 'b', job_id: 1, nlpql_feature: 'T', subject: 9, report_id: 'r2', value: '102' },
  { _id: 'c', job_id: 1, nlpql_feature: 'N', subject: '10', report_id: 'r3' },
  { _id: 'd', job_id: 1, nlpql_feature: 'N', subject: null, report_id: 'r2' },
];

function folderWith(files: Record<string, string | Buffer> = {}) {
  const cwd = scratchFolder();
  const all = {
    'one.json': JSON.stringify(RESULTS),
    'two.json.gz': gzipSync(JSON.stringify([...RESULTS, { ...RESULTS[0], _id: 'e', job_id: 2 }])),
    ...files,
  };
  for (const [name, content] of Object.entries(all)) writeFileSync(join(cwd, name), content);
  return { cwd, env: { NLPQL_WORKSPACE: join(cwd, 'workspace') } };
}

const entry = (_id: string, nlpql_feature: string) => ({ _id, nlpql_feature });

describe('run', () => {
  it("gives the reference's rows from the demo, and stores nothing", async () => {
    const [TMPDIR, NLPQL_WORKSPACE] = [scratchFolder(), scratchFolder()];
    const { code, stdout } = await nlpql(
      ['run', '--expr', REFERENCE_EXPRESSION, '--format', 'json'],
      { env: { TMPDIR, NLPQL_WORKSPACE } },
    );
    expect([code, rowsOf19054(stdout)]).toEqual([0, REFERENCE_ROWS]);
    expect([TMPDIR, NLPQL_WORKSPACE].flatMap((folder) => readdirSync(folder))).toEqual([]);
  });

  it('prints the defines that can run, and exits 1 for the others', async () => {
    const source =
      'define final both: where hot AND N;\ndefine hot: where T.value > 100;\ndefine bad: where Z;\ndefine worse: where bad;';
    const { code, stdout, stderr } = await nlpql(
      ['run', 'a.nlpql', '--data', 'one.json', '--format', 'json'],
      folderWith({ 'a.nlpql': source }),
    );
    expect(JSON.parse(stdout)).toEqual({
      context: 'patient',
      defines: [
        {
          name: 'both',
          type: 'logic',
          final: true,
          groups: [{ id: '10', rows: [[entry('a', 'hot'), entry('c', 'N')]] }],
        },
        {
          name: 'hot',
          type: 'math',
          final: false,
          groups: [
            { id: '10', rows: [[entry('a', 'T')]] },
            { id: '9', rows: [[entry('b', 'T')]] },
          ],
        },
      ],
    });
    expect(code).toBe(1);
    expect(stderr).toMatch(
      /a\.nlpql:3:19: error: Z is not defined[^]*worse cannot run[^]*Left out 1 result with no single subject/,
    );
  });

  it("lets --context override the file's", async () => {
    const folder = folderWith({ 'a.nlpql': 'context Patient;' });
    const { stdout } = await nlpql(
      ['run', 'a.nlpql', '--expr', 'T AND N', '--data', 'one.json', '--context', 'document'],
      folder,
    );
    expect(stdout).toBe(
      'result (logic): 1 of 3 documents, 1 row\ndocument      row  results\nr2              1  T b, N d\n',
    );
  });

  it.each([
    [['run'], 2, 'Give an NLPQL file'],
    [['run', 'none.nlpql'], 2, 'there is no such file'],
    [['run', '--expr', 'T', '--format', 'xml'], 2, 'Allowed choices'],
    [['run', '--expr', 'T', '--data', 'one.json', '--mongo', 'local'], 2, 'cannot be used with'],
    [['run', '--expr', 'T', '--data', 'two.json.gz'], 2, 'Choose a job with --job'],
    [
      ['run', '--expr', 'T', '--data', 'one.json', '--job', '12345'],
      2,
      'one.json has no job 12345',
    ],
    [['run', '--expr', 'T', '--job', '5'], 2, 'There is no job 5'],
    [['run', '--expr', 'T AND', '--data', 'one.json'], 1, '--expr:1:6: error'],
    [['run', 'a.nlpql', '--expr', 'T', '--data', 'one.json'], 2, 'already has one of that name'],
    [['index'], 2, 'Only MongoDB needs an index'],
    [['serve', '--host', '0.0.0.0'], 2, 'needs an access token'],
    [['nonsense'], 2, 'unknown command'],
  ])('%j exits %i', async (args, code, message) => {
    const ended = await nlpql(args, folderWith({ 'a.nlpql': 'define result: where N;' }));
    expect([ended.code, ended.stderr]).toEqual([code, expect.stringContaining(message)]);
    expect(ended.stderr).not.toMatch(/^\s+at /m);
  });
});

it('imports every job of a file, and replaces one only when asked', async () => {
  const folder = folderWith();
  expect((await nlpql(['import', 'two.json.gz'], folder)).stdout).toMatch(
    /job 1: 4 results, 2 patients[^]*job 2: 1 result,/,
  );
  expect((await nlpql(['run', '--expr', 'T', '--job', '2'], folder)).stdout).toContain(
    '1 of 1 patient,',
  );
  expect(await nlpql(['import', 'one.json'], folder)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--replace'),
  });
  expect(await nlpql(['import', 'one.json', '--replace'], folder)).toMatchObject({ code: 0 });
});

it('explains with no job, taking unknown names as features', async () => {
  const { code, stdout } = await nlpql([
    'explain',
    '--expr',
    'A AND T.v > 1 + 1',
    '--job',
    '7',
    '--format',
    'json',
  ]);
  const [define] = JSON.parse(stdout).defines;
  expect([code, define.type, define.expressions[0].folded]).toEqual([
    0,
    'mixed',
    '( A AND ( T.v GT 2 ) )',
  ]);
  expect(define.asRun.cohort[0]).toEqual({
    $match: { job_id: { $in: [7, '7'] }, nlpql_feature: { $in: ['A', 'T'] } },
  });
});

describe('serve', () => {
  it('serves a --data file before the demo, refuses a taken port, and stops on SIGTERM', async () => {
    const folder = folderWith();
    const TMPDIR = scratchFolder();
    const server = await serve(['--data', 'one.json'], {
      ...folder,
      env: { ...folder.env, TMPDIR },
    });
    expect((await server.call(api.listJobs, {})).jobs).toMatchObject([
      { id: '1', origin: 'file' },
      { id: '12345', origin: 'demo' },
      { id: '12346', origin: 'demo' },
    ]);
    await expect(server.call(api.deleteJob, { params: { job: '12345' } })).rejects.toMatchObject({
      kind: 'forbidden',
    });
    const second = await nlpql(['serve', '--port', new URL(server.url).port]);
    expect(second).toMatchObject({ code: 2, stderr: expect.stringContaining('already in use') });
    server.child.kill('SIGTERM');
    expect([(await server.ended).code, readdirSync(TMPDIR)]).toEqual([0, []]);
  });

  it.skipIf(!hasMongod)('starts a local MongoDB with the demo in it, and stops it', async () => {
    const folder = folderWith();
    const server = await serve(['--mongo', 'local'], folder);
    expect(await server.call(api.getServer, {})).toMatchObject({ store: 'mongodb' });
    const { stdout } = await nlpql(
      ['run', '--mongo', 'local', '--expr', REFERENCE_EXPRESSION, '--format', 'json'],
      folder,
    );
    expect(rowsOf19054(stdout)).toEqual(REFERENCE_ROWS);
    const locks = () =>
      readdirSync(folder.cwd, { recursive: true, encoding: 'utf8' }).filter((name) =>
        name.endsWith('mongod.lock'),
      );
    const pid = Number(readFileSync(join(folder.cwd, locks()[0]!), 'utf8'));
    expect(process.kill(pid, 0)).toBe(true);
    server.child.kill('SIGTERM');
    expect((await server.ended).code).toBe(0);
    expect(() => process.kill(pid, 0)).toThrow('ESRCH');
  });
});
