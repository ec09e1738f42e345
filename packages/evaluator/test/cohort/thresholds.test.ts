import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzz } from '../../../../testing/fuzz.ts';
import { applyEdits } from '../../src/index.ts';
import {
  comparedQuantitiesOf,
  histogramOf,
  moveThreshold,
  nearestValues,
} from '../../src/insight/index.ts';
import { distributionOf, resultsOf, study } from './jobs.ts';

test.each([
  ['T.x >= 100.4', ['T.x >= 100.4 in T']],
  ['100.4 <= T.x', ['T.x >= 100.4 in T']],
  ['T.x > -(2 + 3)', ['T.x > -5 in T']],
  ['5 < T.x AND T.x < 10', ['T.x > 5, < 10 in T']],
  ['A AND T.x > 5 AND T.x < 10', ['T.x > 5 in T', 'T.x < 10 in T']],
  ['T.x > 5 OR T.y > 6', ['T.x > 5 in T, partial', 'T.y > 6 in T, partial']],
  ['T.x * T.y > 5', ['T.x * T.y > 5 in T']],
  ['T.x > T.y OR T.x == "high" OR T.x == true', []],
  ['define F: where T.x > 1; define R: where F AND (A OR F);', ['T.x > 1 in T']],
  ['define D: where T OR U; define R: where D.x > 2;', ['D.x > 2 in T,U, partial']],
])('the quantities of %s', (source, expected) => {
  const described = comparedQuantitiesOf(study(source).root).map(
    ({ text, thresholds, features, partial }) => {
      const bounds = thresholds.map(({ operator, value }) => `${operator} ${value}`).join(', ');
      return `${text} ${bounds} in ${features.join()}${partial ? ', partial' : ''}`;
    },
  );
  expect(described).toEqual(expected);
});

test.each([
  ['T.x > 1 AND T.x <= 3', [2, 3]],
  ['T.x < 1 OR 3 < T.x', [0, 4]],
  ['T.x > 0 NOT T.x == 2', [1, 3, 4]],
  ['T.x > 2 AND T.y > 9', [3, 4]],
])('the values that %s accepts', (source, expected) => {
  expect([0, 1, 2, 3, 4].filter(comparedQuantitiesOf(study(source).root)[0]!.accepts)).toEqual(
    expected,
  );
});

test.each([
  ['T.x>5', -2.5, 'T.x>-2.5'],
  ['T.x > -5 /* low */', -0, 'T.x > 0 /* low */'],
  ['T.x > 38 * 1.8 + 32', 101, 'T.x > 101'],
  ['A AND(5)<T.x', 6, 'A AND 6<T.x'],
  ['T.x>(5)AND A', 6, 'T.x>6 AND A'],
  ['T.x > 1', 1e21, 'T.x > 1e+21'],
])('%s moved to %d', (expression, value, expected) => {
  const { source, root } = study(expression);
  const moved = applyEdits(source, [
    moveThreshold(source, comparedQuantitiesOf(root)[0]!.thresholds[0]!, value),
  ]);
  expect(moved).toBe(study(expected).source);
  expect(comparedQuantitiesOf(study(moved).root)[0]!.thresholds[0]!.value).toBe(value + 0);
});

const once = (values: number[]) => values.map((value) => [value, 1] as const);
const temperatures = Array.from({ length: 71 }, (_, i) => (970 + i) / 10);

test.each([
  ['temperatures', temperatures, [96.8, 104.4, 0.1, 0, 0]],
  ['temperatures with outliers', [9.8, 37, ...temperatures, 1004], [96.8, 104.4, 0.1, 2, 1]],
  ['a score', [0, 1, 2, 3, 4], [-1, 6, 1, 0, 0]],
  ['one value', [5], [4, 7, 1, 0, 0]],
])('the histogram of %s', (_, values, expected) => {
  const { edges, step, below, above } = histogramOf(once(values));
  expect([edges[0], edges.at(-1), step, below.results, above.results]).toEqual(expected);
});

test('any numbers give a few rising edges, and each falls in one bar', () => {
  const numbers = fc.uniqueArray(fc.double({ noNaN: true, noDefaultInfinity: true }));
  const property = fc.property(numbers, (values) => {
    const { edges, bars, below, above, step } = histogramOf(once(values.sort((a, b) => a - b)));
    expect(edges.length).toBeLessThan(45);
    expect(edges.slice(1).every((edge, i) => Number.isFinite(edge) && edge > edges[i]!)).toBe(true);
    expect(step).toBeGreaterThan(0);
    expect([below, ...bars, above].flatMap((bar) => bar.values)).toEqual(once(values));
  });
  fc.assert(property, fuzz({ seed: 6, numRuns: 500 }));
});

test.each([
  ['A AND T.x > 9', [['below', 9, 1]]],
  ['B AND T.x > 9', [['below', 3, 2]]],
  ['B AND T.x < 0', [['above', 1, 1]]],
  [
    'A AND T.x == 6',
    [
      ['below', 5, 1],
      ['above', 7, 1],
    ],
  ],
  [
    'A AND (T.x > 5.5 AND T.x < 6.5)',
    [
      ['below', 5, 1],
      ['above', 7, 1],
    ],
  ],
  ['C AND T.x > 9', []],
])('the nearest values for %s', async (source, expected) => {
  const job = resultsOf({
    'B T=1': 1,
    'B T=3': 2,
    'A T=4 T=5': 1,
    'A T=7 T=8 T=9': 1,
    'T=6': 1,
    C: 1,
  });
  const { root, list } = study(source, job);
  const countOf = async (where: typeof root.where) => list(where).length;
  const found = await nearestValues(
    comparedQuantitiesOf(root)[0]!,
    distributionOf(job, 'T'),
    root.children[0]!.where,
    countOf,
  );
  expect(found.map(({ side, value, count }) => [side, value, count])).toEqual(expected);
});
