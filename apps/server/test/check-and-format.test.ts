import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { nlpql } from './command.ts';
import type { Launch } from './command.ts';
import { startTestMongod } from './mongod.ts';
import { scratchFolder } from './scratch.ts';
import { hasMongod } from './stores.ts';

const TASK = 'define T: Clarity.ValueExtraction({});\n';
const FILES = {
  'good.nlpql': `${TASK}define hot: where T.value > 100;\n`,
  'bad.nlpql': `${TASK}\ndefine X:\n\twhere T AND Nobody;\n`,
  'departs.nlpql':
    `${TASK}define odd: where T.value != 101;\ndefine two: where T AND T.value > 1 AND T.value < 3;\n`.replaceAll(
      '\n',
      '\r\n',
    ),
  'celsius.nlpql': 'define fever: where Temperature.value >= 38;',
  'word.nlpql': Buffer.from('PK\x03\x04\x14\x00\x06\x00word/document.xml'),
  'job.json': JSON.stringify(
    [98, 103].map((value) => ({
      job_id: 7,
      nlpql_feature: 'Temperature',
      subject: value,
      report_id: 1,
      value,
    })),
  ),
};

function folder(files: Record<string, string | Buffer> = FILES) {
  const cwd = scratchFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  return {
    run: (line: string, options?: Launch) => nlpql(line.split(' '), { cwd, ...options }),
    read: (name: string) => readFileSync(join(cwd, name), 'utf8'),
    names: () => readdirSync(cwd),
  };
}

const codesIn = (stdout: string): string[][] =>
  JSON.parse(stdout).map(({ diagnostics }: any) => diagnostics.map(({ code }: any) => code));

describe('check', () => {
  it('frames each diagnostic of many files, and exits 1 for an error', async () => {
    expect(await folder().run('check good.nlpql bad.nlpql')).toEqual({
      code: 1,
      stdout: 'Checked 2 files: 1 error, 0 warnings.\n',
      stderr: [
        'bad.nlpql:4:14: error: Nobody is not defined. [unknown-feature]',
        '  4 |     where T AND Nobody;',
        '    |                 ^^^^^^\n',
      ].join('\n'),
    });
  });

  it('prints one JSON entry per file, and reads no job unless it is asked to', async () => {
    const { code, stdout, stderr } = await folder().run(
      'check good.nlpql bad.nlpql --format json',
      { env: { MONGODB_URI: 'not a URI' } },
    );
    const place = { line: 4, column: 14, endLine: 4, endColumn: 20 };
    expect([code, stderr]).toEqual([1, '']);
    expect(JSON.parse(stdout)).toEqual([
      { file: 'good.nlpql', defines: ['T', 'hot'], diagnostics: [] },
      {
        file: 'bad.nlpql',
        defines: ['T', 'X'],
        diagnostics: [
          {
            severity: 'error',
            code: 'unknown-feature',
            message: 'Nobody is not defined.',
            ...place,
          },
        ],
      },
    ]);
  });

  it('goes on past files that cannot be read', async () => {
    const { code, stdout, stderr } = await folder().run(
      'check absent.nlpql . word.nlpql bad.nlpql good.nlpql --format json',
    );
    expect(codesIn(stdout)).toEqual([
      ['unreadable-file'],
      ['unreadable-file'],
      ['unreadable-file'],
      ['unknown-feature'],
      [],
    ]);
    expect(stderr).toMatch(/no such file.*\n.*is a folder.*\n.*word\.nlpql is not plain text/);
    expect(code).toBe(2);
  });

  it("checks against a job's data, and exits 0 for warnings", async () => {
    const { code, stdout } = await folder().run(
      'check celsius.nlpql --data job.json --job 7 --no-claritynlp --format json',
    );
    expect([code, codesIn(stdout)]).toEqual([0, [['threshold-outside-data']]]);
  });

  it.skipIf(!hasMongod)('checks against a job in MongoDB', async () => {
    const mongod = await startTestMongod();
    try {
      const { run } = folder();
      await run(`import job.json --mongo ${mongod.uri}`);
      const { code, stdout } = await run(
        `check celsius.nlpql --mongo ${mongod.uri} --no-claritynlp --format json`,
      );
      expect([code, codesIn(stdout)]).toEqual([0, [['threshold-outside-data']]]);
    } finally {
      await mongod.stop();
    }
  });

  it('--fix mends what ClarityNLP would misread, and nothing that changes the meaning', async () => {
    const { run, read } = folder();
    const before = await run('check departs.nlpql --format json');
    expect(codesIn(before.stdout)).toEqual([
      [expect.stringMatching(/^claritynlp-/), 'separate-comparisons'],
    ]);
    const after = await run('check departs.nlpql good.nlpql --fix --format json');
    expect([after.code, codesIn(after.stdout)]).toEqual([0, [['separate-comparisons'], []]]);
    expect(after.stderr).toBe('departs.nlpql: made 1 change for ClarityNLP.\n');
    expect(read('departs.nlpql')).toBe(
      FILES['departs.nlpql'].replace('T.value != 101', 'T.value < 101 OR T.value > 101'),
    );
  });

  it('warns of UTF-16, converts it, and says what it could not check', async () => {
    const { run, read } = folder({
      'wide.nlpql': Buffer.from(`\ufeff${FILES['good.nlpql']}`, 'utf16le'),
    });
    const before = await run('check wide.nlpql --format json');
    expect(codesIn(before.stdout)).toEqual([['claritynlp-encoding']]);
    const { stderr } = await run('check wide.nlpql --fix --status');
    expect(read('wide.nlpql')).toBe(FILES['good.nlpql']);
    expect(stderr.split('\n')).toEqual([
      'wide.nlpql: made 1 change for ClarityNLP. It is now in UTF-8.',
      expect.stringMatching(
        /^wide.nlpql: no known differences from ClarityNLP 8b9036a .* could not be checked .* T.value.$/,
      ),
      '',
    ]);
  });

  it('run --tuples writes a tuple as ClarityNLP does', async () => {
    const { run } = folder({
      ...FILES,
      't.nlpql':
        'define final d: Tuple {"t": Temperature.value, "unit": "F"} where Temperature.value > 0;',
    });
    const { stdout } = await run('run t.nlpql --data job.json --format csv --tuples claritynlp');
    expect(stdout).toMatch(/"""t"" : ""[\d.]+"" , ""unit"" : ""F"""/);
  });

  it.each([
    'check',
    'check good.nlpql --status --no-claritynlp',
    'check good.nlpql --fix --no-claritynlp',
    'check good.nlpql --data job.json --job 8',
  ])('%s is a wrong call', async (line) =>
    expect(await folder().run(line)).toMatchObject({ code: 2, stdout: '' }),
  );
});

describe('format', () => {
  const [UNTIDY, TIDY] = ['define X:where A or B;\r\n', 'define X:\r\n    where A OR B;\r\n'];
  const files = { 'a.nlpql': UNTIDY, 'b.nlpql': TIDY };

  it('prints the file and leaves it alone', async () => {
    const { run, read } = folder(files);
    expect(await run('format a.nlpql')).toEqual({ code: 0, stdout: TIDY, stderr: '' });
    expect(read('a.nlpql')).toBe(UNTIDY);
  });

  it('--check names what --write then changes', async () => {
    const { run, read } = folder(files);
    expect(await run('format --check a.nlpql b.nlpql')).toMatchObject({
      code: 1,
      stdout: 'a.nlpql is not formatted\n',
    });
    expect(await run('format --write absent.nlpql a.nlpql b.nlpql')).toMatchObject({
      code: 2,
      stdout: 'Formatted a.nlpql\n',
    });
    expect(read('a.nlpql')).toBe(TIDY);
    expect(await run('format --check a.nlpql b.nlpql')).toEqual({
      code: 0,
      stdout: '',
      stderr: '',
    });
  });

  it('formats round a syntax error, points at it and exits 1', async () => {
    const { run, read } = folder({ 'a.nlpql': 'debug;limit  5;\ndefine X:  where A  B;\n' });
    const { code, stderr } = await run('format --write a.nlpql');
    expect([code, read('a.nlpql')]).toEqual([1, 'debug;\nlimit 5;\ndefine X:  where A  B;\n']);
    expect(stderr).toMatch(/^a\.nlpql:3:21: error: /);
  });

  it('keeps the old text when the new cannot be written whole', async () => {
    const long = UNTIDY.repeat(200);
    const { run, read, names } = folder({ 'a.nlpql': long });
    const { code, stderr } = await run('format --write a.nlpql', { fileLimit: 1 });
    expect([code, read('a.nlpql'), names()]).toEqual([2, long, ['a.nlpql']]);
    expect(stderr).toContain('Could not write');
  });
});
