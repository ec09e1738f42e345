import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../src/limits.ts';
import { compile } from '../../src/plan/compile.ts';
import { formatCount } from '../../src/wording.ts';
import { callEveryFeature } from './every-feature.ts';
import { defining, NAMES } from './harness.ts';

const times = (count: number, make: (i: number) => string, separator = '') =>
  Array.from({ length: count }, (_, i) => make(i)).join(separator);

const anyOf = (count: number, operand: string) => times(count, () => operand, ' OR ');

/** The limit, its error, a text of a given size, and a size far past the limit. */
const CASES: [keyof typeof LIMITS, string, string, (size: number) => string, number][] = [
  ['sourceLength', 'characters', 'limit-source', (n) => defining('A').padEnd(n), 20_000_000],
  [
    'nesting',
    'parentheses',
    'limit-nesting',
    (n) => defining(`${'('.repeat(n)}A${')'.repeat(n)}`),
    50_000,
  ],
  ['nesting', 'signs', 'limit-nesting', (n) => defining(`T.v > ${'-'.repeat(n)}1`), 900_000],
  ['nesting', 'powers', 'limit-nesting', (n) => defining(`T.v > 1${'^1'.repeat(n)}`), 400_000],
  [
    'nesting',
    'brackets',
    'limit-nesting',
    (n) => `termset W: ${'['.repeat(n)}1${']'.repeat(n)};`,
    50_000,
  ],
  ['operands', 'features', 'limit-operands', (n) => defining(anyOf(n, 'A')), 190_000],
  ['operands', 'NOTs', 'limit-operands', (n) => defining(times(n, () => 'A', ' NOT ')), 150_000],
  [
    'operands',
    'numbers',
    'limit-operands',
    (n) => defining(`T.v > 1${'+1'.repeat(n - 2)}`),
    50_000,
  ],
  [
    'operands',
    'comparisons',
    'limit-operands',
    (n) => defining(times(Math.ceil(n / 2), (i) => `T.v > ${i}`, ' AND ')),
    50_000,
  ],
  [
    'operands',
    'run-together names',
    'limit-operands',
    (n) =>
      defining(
        `${anyOf(
          Math.floor(n / 200),
          times(200, () => 'A', 'OR'),
        )}${' OR A'.repeat(n % 200)}`,
      ),
    50_000,
  ],
  [
    'mathDepth',
    'sums',
    'limit-math-depth',
    (n) => defining(`T.v${' + T.v'.repeat(n - 1)} > 1`),
    1_999,
  ],
  [
    'logicDepth',
    'alternating operators',
    'limit-logic-depth',
    (n) => defining(`${times(n, (i) => `A ${i % 2 ? 'AND' : 'OR'} (`)}A${')'.repeat(n)}`),
    200,
  ],
  [
    'expandedOperands',
    'defines',
    'limit-expansion',
    (n) =>
      `define D: where ${anyOf(100, 'A')}; ${defining(`${anyOf(Math.floor(n / 100), 'D')}${' OR A'.repeat(n % 100)}`)}`,
    200_000,
  ],
  [
    'defineChain',
    'aliases',
    'limit-define-chain',
    (n) => `define D0: where A;${times(n, (i) => `define D${i + 1}: where D${i};`)}`,
    15_000,
  ],
  [
    'narrowedOperands',
    'fields of defines',
    'limit-narrowing',
    (n) =>
      `define D: where A; define E: where ${anyOf(666, 'A')};${times(10, (i) => `define N${i}: where E.v > 1;`)}${defining(`D.v > 0${' + D.v'.repeat(n - 10 * 666 * 3 - 3)}`)}`,
    20_005,
  ],
];

function errorsOf(source: string, everyFeature = true) {
  const compilation = compile(source, { catalog: NAMES });
  if (everyFeature) callEveryFeature(compilation, [0, source.length >> 1, source.length - 2]);
  const errors = compilation.diagnostics.filter(({ severity }) => severity === 'error');
  return errors.map(({ code, message }) => ({ code, message }));
}

describe.each(CASES)('%s, of %s', (limit, _, code, make, far) => {
  test('works at the limit', () => expect(errorsOf(make(LIMITS[limit]))).toEqual([]));

  test.each([LIMITS[limit] + 1, far])('at %i is one error that names the limit', (size) => {
    const message = expect.stringContaining(`The limit is ${formatCount(LIMITS[limit])}`);
    expect(errorsOf(make(size), size !== far)).toEqual([{ code, message }]);
  });
});

test('every limit has a case', () => {
  expect(new Set(CASES.map(([limit]) => limit))).toEqual(new Set(Object.keys(LIMITS)));
});

test('defines that double through one another are refused, not written out', () => {
  const source = `define D0: where A;${times(200, (i) => `define D${i + 1}: where D${i} OR D${i};`)}`;
  expect(errorsOf(source).map(({ code }) => code)).toEqual(['limit-expansion']);
});
