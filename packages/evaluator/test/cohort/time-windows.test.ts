import { expect, test } from 'vitest';
import {
  branchesOf,
  gapAt,
  gapBars,
  gapPosition,
  nearMissesOf,
  funnelOf,
  partnerLinks,
  replaceAnd,
  timeWindowsOf,
  windowBands,
  withDays,
} from '../../src/insight/index.ts';
import { clauseFrom, evidenceFrom } from '../../src/insight/one-group.test-support.ts';
import { compile } from '../../src/plan/compile.ts';
import { formulaLeaves, holds } from '../../src/plan/formula.ts';
import { applyEdits } from '../../src/syntax/diagnostic.ts';

function treeOf(expression: string) {
  const compilation = compile(`define X: where ${expression};`, { assumeFeatures: true });
  return { compilation, root: branchesOf(compilation.defines[0]!)! };
}

test.each([
  ['A /* c */ and (B OR C)', ['A /* c */ WITHIN 7 DAYS OF (B OR C)']],
  ['A AND B AND C', ['A WITHIN 7 DAYS OF B AND C', 'A AND B WITHIN 7 DAYS OF C']],
  ['T.x > 1 AND T.x < 5 AND B NOT C', ['(T.x > 1 AND T.x < 5) WITHIN 7 DAYS OF (B NOT C)']],
  ['(A)AND(B AFTER C)', ['(A) WITHIN 7 DAYS OF (B AFTER C)']],
  ['A AND B AFTER C', ['A WITHIN 7 DAYS OF (B AFTER C)']],
  ['A AND AT LEAST 1 OF (B, C)', []],
  ['T.x > 1 AND T.x < 5', []],
])('the windows offered for %s', (expression, expected) => {
  const { compilation, root } = treeOf(expression);
  const texts = timeWindowsOf(root, compilation).map(({ and, clause }) =>
    applyEdits(compilation.file.source, replaceAnd(and!, withDays(clause, 7))).slice(16, -1),
  );
  expect(texts).toEqual(expected);
});

const RESULTS = [
  ['A', '2020-01-01'],
  ['B', '2020-01-06'],
  ['A', '2020-03-01'],
].map(([nlpql_feature, report_date], i) => ({ _id: `r${i}`, nlpql_feature, report_date }));

test.each([
  ['A WITHIN 2 DAYS OF B', ['4 to 7 days']],
  ['A WITHIN 2 DAYS AFTER B', ['31 to 90 days']],
  ['A WITHIN 40 TO 41 DAYS OF B', ['40 to 90 days']],
  ['A NOT WITHIN 2 DAYS OF B', ['31 to 90 days']],
  ['A NOT WITHIN 2 DAYS OF C', ['over 730 days, or never']],
  ['A WITHIN 2 DAYS OF C', []],
])('%s puts the patient in the bar %j', (expression, expected) => {
  const bars = gapBars(clauseFrom(expression) as any);
  const evidence = evidenceFrom(RESULTS, bars.flatMap(({ where }) => formulaLeaves(where)) as any);
  const own = bars.filter(({ where }) => holds(where, (leaf) => evidence.of(leaf).total > 0));
  expect(own.map(({ label }) => label)).toEqual(expected);
});

test.each([0, 1, 2, 5, 30, 60, 365, 730])('the handle reaches %i days', (days) => {
  expect(gapAt(gapPosition(days))).toBe(days);
});

test('the funnel takes each side and then the window, which is the only near miss', () => {
  const { root } = treeOf('A WITHIN 2 DAYS OF B');
  expect(funnelOf(root).map(({ branch }) => branch.text)).toEqual([
    'A',
    'B',
    'A WITHIN 2 DAYS OF B',
  ]);
  expect(nearMissesOf(root).map(({ branch }) => branch.text)).toEqual(['A WITHIN 2 DAYS OF B']);
  expect(
    nearMissesOf(treeOf('AT LEAST 2 OF (A, B, C)').root).map(({ branch }) => branch.text),
  ).toEqual(['A', 'B', 'C']);
});

test('a timeline has the window on the partner’s lane, and a link for each kept row', () => {
  const clause = clauseFrom('A WITHIN 9 DAYS BEFORE B');
  const evidence = evidenceFrom(RESULTS, [clause]);
  const from = Date.parse('2020-01-01');
  expect(windowBands(clause, evidence, { from, to: from + 100 * 86_400_000 })).toEqual([
    { feature: 'B', from: 0, to: 0.1, negated: false },
    { feature: 'B', from: 0.6, to: 0.7, negated: false },
  ]);
  expect(partnerLinks(clause, evidence)).toEqual([['r0', 'r1']]);
});
