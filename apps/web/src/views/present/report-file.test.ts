import { compile, leavesOfFile } from '@nlpql/evaluator';
import { branchesOf, OverlapCounter } from '@nlpql/evaluator/insight';
import { expect, test } from 'vitest';
import { reportFile, reportFileName } from './report-file.tsx';
import { reportOf } from './report.ts';

/** `patients` says how many have each set of one-letter features. */
function report(
  source: string,
  patients: Record<string, number>,
  { masked = true, job = '7' } = {},
) {
  const compilation = compile(source, { assumeFeatures: true });
  const define = compilation.defines.at(-1)!;
  const leaves = leavesOfFile(compilation).map(({ key }) => key);
  const patterns = Object.entries(patients).map(([has, groups]) => ({
    leaves: leaves.flatMap((key, i) => (has.includes(key) ? i : [])),
    groups,
  }));
  const question = {
    job,
    context: compilation.context,
    source,
    compilation,
    define,
    clause: define.clause!,
  };
  const counter = new OverlapCounter({ leaves, patterns });
  return reportOf(
    { question, written: branchesOf(define)!, shape: '', counter },
    { masked, date: new Date(0) },
  );
}

const file = (...given: Parameters<typeof report>) => reportFile(report(...given), () => 'red');
const SOURCE = 'define R: where A AND B NOT C;';

// One total, and a small count that takes its patients from a large one. Equal files can reveal
// nothing: not in a label, a length, a percentage or an attribute, and not by subtraction.
test.each<[string, (small: number) => Record<string, number>]>([
  ['the cohort', (n) => ({ AB: n, ABC: 60 - n, A: 200, '': 500 })],
  ['the last drop', (n) => ({ AB: 100, ABC: n, A: 200 - n, '': 500 })],
  ['a drop in the middle', (n) => ({ AB: 100, ABC: 60 - n, A: n, '': 500 })],
  ['the first drop', (n) => ({ AB: 100, ABC: 60, A: 200 - n, '': n })],
  ['one overlap', (n) => ({ AB: 100, ABC: 60, A: 200, BC: n, '': 500 - n })],
  ['all who are left out', (n) => ({ AB: 100 - n, A: n })],
  ['the job', (n) => ({ AB: n })],
])('the file is the same whether %s is 1, 2 or up to 10', (_, patients) => {
  const files = (masked: boolean) =>
    new Set(Array.from({ length: 10 }, (_, i) => file(SOURCE, patients(i + 1), { masked })));
  expect(files(true).size).toBe(1);
  expect(files(false).size).toBe(10);
});

test('large counts are shown', () => {
  const text = file(SOURCE, { AB: 11, ABC: 60, A: 200, '': 1500 }).replace(/<[^>]*>/g, '');
  expect(text).toContain('11 of 1,771 patients (1%)');
  expect(text).not.toMatch(/masked(?! or pooled)/);
});

test("the user's text stays text", () => {
  const markup = '</title></style><script>alert(1)</script><img src=x>';
  const source = `phenotype "${markup}"; description "${markup}";
    define R: where A AND T.x == '"${markup}';`;
  const passage = { before: markup, match: markup, after: markup };
  const examples = [{ id: markup, entries: [{ feature: markup, day: '', passage }] }];
  const html = reportFile({ ...report(source, { A: 20, '': 20 }), examples }, () => 'red');
  expect(html).not.toMatch(/<script|<img|<button/);
  expect(html).toContain('<h1>&lt;/title&gt;&lt;/style&gt;&lt;script&gt;');
  expect(html).toContain('Not de-identified.');
});

test('a job id that may be a file name is left out', () => {
  expect(file(SOURCE, { AB: 20 }, { job: 'patient-19054' })).not.toContain('19054');
});

test.each([
  ['Fever > 100.4', 'Fever-100-4.html'],
  ['../../x.exe', 'x-exe.html'],
  ['???', 'cohort.html'],
])('the file of %s is %s', (title, name) => {
  expect(reportFileName(report(`phenotype "${title}"; ${SOURCE}`, {}))).toBe(name);
});
