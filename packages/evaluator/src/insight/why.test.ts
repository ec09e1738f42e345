import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzz } from '../../../../testing/fuzz.ts';
import { formulaOf, holds } from '../plan/formula.ts';
import { anyExpression, anyResults, clauseFrom, evidenceFrom } from './one-group.test-support.ts';
import { groundsOf, reasonFor } from './why.ts';

const on = (day) => `2018-03-0${day}T00:00:00Z`;
const RESULTS = [
  { nlpql_feature: 'Temperature', value: 99.1, report_date: on(1) },
  { nlpql_feature: 'Temperature', value: ['100.2'], report_date: [on(3)] },
  { nlpql_feature: 'Temperature', value: 97 },
  { nlpql_feature: 'Lesion', dimension_X: 12, dimension_Y: null, units: 'MM', report_date: on(2) },
  ...['A', 'B', 'B', 'C', 'C', 'C'].map((name) => ({ nlpql_feature: name })),
];

// prettier-ignore
test.each([
  ['Temperature.value >= 100.4', 'no Temperature value reached 100.4 (highest 100.2, on 3 March 2018)'],
  ['100.4 <= Temperature.value', 'no Temperature value reached 100.4 (highest 100.2, on 3 March 2018)'],
  ['Temperature.value > 99', '2 Temperature values were above 99 (highest 100.2, on 3 March 2018)'],
  ['Temperature.value < 96', 'no Temperature value was below 96 (lowest 97)'],
  ['Temperature.value <= 97', '1 Temperature value was at or below 97 (97)'],
  ['Temperature.value == 97', '1 Temperature value was exactly 97'],
  ['Temperature.value == 98', 'no Temperature value was exactly 98 (value from 97 to 100.2)'],
  ['Lesion.dimension_X > 15', 'no Lesion dimension_X value was above 15 mm (12 mm, on 2 March 2018)'],
  ['Lesion.dimension_Y > 15', 'no Lesion dimension_Y value was above 15 mm (no number in dimension_Y)'],
  ['Lesion.dimension_X > 15 AND Lesion.dimension_X < 30', 'no Lesion result met Lesion.dimension_X > 15 mm AND Lesion.dimension_X < 30 mm (dimension_X 12 mm)'],
  ['Lesion.units == "MM"', '1 Lesion result met Lesion.units == "MM"'],
  ['Ecog.value < 2', 'no result for Ecog'],
  ['A AND (B OR C OR D)', 'A was found once, B twice and C 3 times'],
  ['A AND (D OR E)', 'no result for D or E'],
  ['define B: Clarity.TermFinder({}); define B: where D;', 'B was found twice'],
  ['A NOT D', 'A was found once; no result for D'],
  ['A NOT B', 'excluded because B was found twice'],
  ['D NOT B', 'no result for D; excluded because B was found twice'],
  ['A NOT (B NOT C)', 'A was found once and C 3 times'],
  ['(A NOT B) OR C', 'C was found 3 times'],
  ['D OR E OR F OR G OR H OR I', 'no result for D, E, F, G or 2 other features'],
  ['define x: where D OR E; define y: where A AND x AND (x OR F);', 'no result for D, E or F'],
])('%s: %s', (text, reason) => {
  const clause = clauseFrom(text);
  expect(reasonFor(clause, evidenceFrom(RESULTS, [clause]))).toBe(reason);
});

test('says which results a highest value is of, when not all are loaded', () => {
  const clause = clauseFrom('Temperature.value >= 100.4');
  expect(reasonFor(clause, evidenceFrom(RESULTS, [clause], 1))).toBe(
    'no Temperature value reached 100.4 (among the first 1 of 3 results: highest 99.1, on 1 March 2018)',
  );
});

test('the grounds settle the clause, whatever the other leaves are', () => {
  const flips = fc.func(fc.boolean());
  const property = fc.property(anyExpression, anyResults, flips, (text, results, flip) => {
    const clause = clauseFrom(text);
    const evidence = evidenceFrom(results, [clause]);
    const { direct, excluding } = groundsOf(clause, evidence);
    const keys = new Set([...direct, ...excluding].map(({ key }) => key));
    const has = (leaf) => (keys.has(leaf.key) ? evidence.of(leaf).total > 0 : flip(leaf.key));
    expect(holds(formulaOf(clause), has)).toBe(evidence.holds(clause));
    expect(reasonFor(clause, evidence)).not.toBe('');
  });
  fc.assert(property, fuzz({ seed: 1, numRuns: 500 }));
});
