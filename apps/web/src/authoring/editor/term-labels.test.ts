import { compile } from '@nlpql/evaluator';
import { expect, test } from 'vitest';
import { countLabels } from './count-labels.ts';
import { termLabels } from './term-labels.ts';

const source = `termset T: ["a", "b",
  "c", "typed"];
documentset D: Clarity.createReportTypeList(["Nursing"]);
define A: Clarity.TermFinder({ termset: [T] });
define B: Clarity.ProviderAssertion({ termset: [T] });
define Held: Clarity.TermFinder({ termset: [T] });
define Stage: Clarity.TNMStager({});
define X: where A;
define Y: where B;
define Z: where Stage;`;
const reportTypes = [
  { name: 'Nursing', notes: 5 },
  { name: '', notes: 1 },
];
const compilation = compile(source, {
  catalog: {
    features: [{ name: 'Held', results: 1 }],
    notes: { count: 6, patients: 2, reportTypes, sources: [], stored: ['Held'] },
  },
});
const report = (name, counts, more = {}) => ({
  name,
  state: 'run',
  notes: 6,
  ...more,
  terms: counts.map(([mentions, leftOut], i) => ({
    term: 'abc'[i],
    mentions,
    patients: Math.min(mentions, 2),
    leftOut,
  })),
});
const reports = [
  report('A', [
    [3, 0],
    [4, 0],
    [0, 0],
  ]),
  report('B', [
    [0, 3],
    [4, 0],
    [0, 0],
  ]),
];
const shown = (preferred) =>
  termLabels(compilation, reports, preferred).map(({ start, at, text, findsNothing }) => [
    source.slice(start, at),
    text,
    findsNothing,
  ]);

test('each counted term has its numbers, which name their task where tasks differ', () => {
  expect(shown('X')).toEqual([
    ['"a",', '3 in 2 patients for A', false],
    ['"b",', '4 mentions, 2 patients', false],
    ['"c",', 'finds nothing', true],
  ]);
  expect(shown('B')[0]).toEqual(['"a",', 'none kept, 3 mentions left out for B', true]);
});

test('a count says where it comes from, and only one that rests on a limited task says it is cut short', () => {
  const defines = ['A', 'B', 'Held', 'X', 'Y'].map((name) => ({ name, groups: 1, rows: 1 }));
  const tasks = [report('A', [], { notes: 2, cutFrom: 6 }), reports[1]];
  expect(
    countLabels(compilation, { answer: { context: 'patient', defines }, tasks }).map(
      ({ text }) => text,
    ),
  ).toEqual([
    'takes 5 notes (Nursing), leaves 1 note (No type)',
    '1 patient, 1 result · run on 2 notes · cut short by limit',
    '1 patient, 1 result · run on 6 notes',
    '1 patient, 1 result · stored in the job, not run',
    expect.stringMatching(/^not run: .*TNMStager/),
    '1 patient, 1 row · cut short by limit',
    '1 patient, 1 row',
    'no count: Stage is not run',
  ]);
});
