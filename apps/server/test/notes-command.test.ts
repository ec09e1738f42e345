import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as api from '@nlpql/api';
import { expect, it, vi } from 'vitest';
import { launch, nlpql, serve } from './command.ts';
import { notesOf, phenotype, WARD } from './notes.ts';
import { scratchFolder } from './scratch.ts';
import { describeStores } from './stores.ts';

const jsonl = (notes: readonly object[]) =>
  notes.map((note) => `${JSON.stringify(note)}\n`).join('');
const parsed = (text: string) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

function folderWith(files: Record<string, string> = {}) {
  const cwd = scratchFolder();
  const all = { 'ward.jsonl': jsonl(WARD), 'p.nlpql': phenotype('"dyspnea", "SOB"'), ...files };
  for (const [name, text] of Object.entries(all)) writeFileSync(join(cwd, name), text);
  return { cwd, env: { NLPQL_WORKSPACE: join(cwd, 'workspace') } };
}

it('extracts the same results, in the order of their ids, with any number of workers', async () => {
  const many = notesOf(Array.from({ length: 1500 }, (_, i) => [`p${i}`, WARD[i % 6]!.report_text]));
  const place = folderWith({ 'many.jsonl': jsonl(many) });
  const extract = (...flags: string[]) =>
    nlpql(['extract', 'p.nlpql', '--notes', 'many.jsonl', ...flags], place);
  const [one, three, csv] = [
    await extract('--workers', '1'),
    await extract('--workers', '3'),
    await extract('--format', 'csv'),
  ];
  expect([one.code, three.stdout === one.stdout]).toEqual([0, true]);
  const results = parsed(one.stdout);
  const ids = results.map(({ _id }) => String(_id.$oid));
  expect([ids.length, ids]).toEqual([2500, [...new Set(ids)].sort()]);
  expect(results.slice(0, 3).map((each) => each.nlpql_feature)).toEqual([
    'hasFever',
    'Temperature',
    'hasDyspnea',
  ]);
  expect(one.stderr).toContain('hasFever was run on 1,500 notes: 750 results.');
  expect(csv.stdout.trimEnd().split('\r\n')).toHaveLength(2501);
  expect(readdirSync(place.cwd)).not.toContain('workspace');
});

it('says what limit cut short, and fails for a task that is not run', async () => {
  const source = `limit 2; ${phenotype()} cohort C: OHDSI.getCohort(1);
    define Some: Clarity.TermFinder({ termset: [Fever], cohort: C }); define few: where hasFever NOT Some;`;
  const place = folderWith({ 'p.nlpql': source });
  const run = await nlpql(['run', 'p.nlpql', '--notes', 'ward.jsonl', '--format', 'json'], place);
  const extract = await nlpql(['extract', 'p.nlpql', '--notes', 'ward.jsonl'], place);
  for (const { code, stderr } of [run, extract]) {
    expect(code).toBe(1);
    expect(stderr).toContain('Some is not run. Its cohort C comes from an OHDSI database');
    expect(stderr).toContain('Remove the cohort');
    expect(stderr).toContain('hasFever was run on only the first 2 of 6 notes');
  }
  expect(run.stderr).toContain('few cannot run, because it rests on Some, which is not run.');
  expect(run.stderr).toContain('sick is cut short by limit');
  expect(JSON.parse(run.stdout).defines).toMatchObject([{ name: 'sick' }]);
});

it('serves notes from a file without storing them', async () => {
  const place = folderWith();
  const { call } = await serve(['--notes', 'ward.jsonl'], place);
  expect((await call(api.listJobs, {})).jobs[0]).toEqual({
    id: 'ward',
    name: 'ward.jsonl',
    origin: 'file',
    notes: 6,
  });
  const { defines } = await call(api.getCounts, {
    params: { job: 'ward' },
    body: { source: phenotype() },
  });
  expect(defines.at(-1)).toEqual({ name: 'sick', groups: 1, rows: 2 });
  expect(readdirSync(place.env.NLPQL_WORKSPACE).filter((name) => /notes|cache/.test(name))).toEqual(
    [],
  );
});

describeStores('the command with notes', (test) => {
  const store = () => (test.kind === 'mongodb' ? ['--mongo', test.place] : []);

  it('writes an ordinary job, with the ids that extract gives', async () => {
    const place = folderWith();
    const write = [
      'run',
      'p.nlpql',
      '--notes',
      'ward.jsonl',
      '--job',
      '7',
      '--write',
      '--format',
      'ids',
      ...store(),
    ];
    expect(await nlpql(write, place)).toMatchObject({ code: 0, stdout: 'p1\np4\n' });
    expect((await nlpql(write, place)).stderr).toContain('replacing the 3 rows');
    const stored = await nlpql(
      ['run', '--expr', 'hasFever', '--job', '7', '--format', 'json', ...store()],
      place,
    );
    const extracted = await nlpql(
      ['extract', 'p.nlpql', '--notes', 'ward.jsonl', '--job', '7'],
      place,
    );
    expect(stored.stdout.match(/[0-9a-f]{24}/g)).toEqual(
      parsed(extracted.stdout)
        .filter((each) => each.nlpql_feature === 'hasFever')
        .map(({ _id }) => _id.$oid),
    );
  });

  it('joins the results of files that were extracted apart', async () => {
    const place = folderWith({
      'a.jsonl': jsonl(WARD.slice(0, 3)),
      'b.jsonl': jsonl(WARD.slice(3)),
    });
    for (const file of ['a.jsonl', 'b.jsonl', 'a.jsonl']) {
      const adding = launch(['import', '-', '--add', '--job', '8', ...store()], place);
      adding.child.stdin.end((await nlpql(['extract', 'p.nlpql', '--notes', file], place)).stdout);
      expect((await adding.ended).code).toBe(0);
    }
    const { stdout } = await nlpql(
      ['run', 'p.nlpql', '--job', '8', '--format', 'json', ...store()],
      place,
    );
    expect(
      JSON.parse(stdout).defines[0].groups.map(({ id, rows }: any) => [id, rows.length]),
    ).toEqual([
      ['p1', 2],
      ['p4', 1],
    ]);
  });

  it('keeps the old notes when an import is killed, and takes the next at once', async () => {
    const place = folderWith({ 'one.jsonl': jsonl(WARD.slice(4)) });
    const flags = ['--job', '9', ...store()];
    expect((await nlpql(['import', '--notes', 'ward.jsonl', ...flags], place)).stdout).toContain(
      '6 notes, 5 patients',
    );
    const killed = launch(['import', '--notes', '-', '--replace', ...flags], place);
    const filler = notesOf(Array.from({ length: 6000 }, () => ['x', 'Fever. '.repeat(100)]));
    const taken = vi.fn<() => void>();
    killed.child.stdin.write(jsonl(filler), taken);
    await vi.waitFor(() => expect(taken).toHaveBeenCalled(), 60_000);
    killed.child.kill('SIGKILL');
    await killed.ended;
    const ids = async () =>
      (await nlpql(['run', 'p.nlpql', '--format', 'ids', ...flags], place)).stdout;
    expect(await ids()).toBe('p1\np4\n');
    expect(
      (await nlpql(['import', '--notes', 'one.jsonl', '--replace', ...flags], place)).code,
    ).toBe(0);
    expect(await ids()).toBe('p4\n');
  });
});

it("lists the demo with notes last, and leaves the command's default as it was", async () => {
  const { call } = await serve();
  const { jobs } = await call(api.listJobs, {});
  expect(jobs.map(({ id, origin, notes }) => [id, origin, Boolean(notes)])).toEqual([
    ['12345', 'demo', false],
    ['12346', 'demo', true],
  ]);
  expect(await call(api.getJob, { params: { job: '12346' } })).toMatchObject({
    patients: 1200,
    notes: { count: jobs[1]!.notes },
  });
  await expect(call(api.deleteJob, { params: { job: '12346' } })).rejects.toMatchObject({
    kind: 'forbidden',
  });
  expect((await nlpql(['run', '--expr', 'hasFever', '--format', 'ids'])).stdout).toContain(
    '19054\n',
  );
});
