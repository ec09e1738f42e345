import { describe, expect, test } from 'vitest';
import { branchesIn, emptyCauses, figuresOf, nearMissesOf } from '../../src/insight/index.ts';
import { resultsOf, study } from './jobs.ts';

const OPTIONS = { masked: false, sets: 8, combinations: 10 };

describe('the tree', () => {
  test.each([
    ['A AND (B OR C)', ['result', 'A', 'B OR C', 'B', 'C']],
    ['define F: where T.x > 1; define R: where F NOT A;', ['R', 'F', 'T.x > 1', 'A']],
    [
      'define F: where T.x > 1; define G: where F NOT A; define R: where G.y < 2;',
      ['R', 'G.y < 2', 'F.y < 2', 'T.x > 1 AND T.y < 2', 'A'],
    ],
    ['define A: Clarity.TermFinder({});', ['A']],
  ])('%s', (source, texts) => {
    expect(branchesIn(study(source).root).map(({ text }) => text)).toEqual(texts);
  });

  const job = resultsOf({ A: 1, B: 2, 'A B': 4, C: 8, 'T=10 T=40': 16 });
  test.each([
    ['A AND B', ['0.1'], 5],
    ['A OR C', ['0.1'], 5],
    ['A NOT B', ['0.1'], 5],
    ['A NOT B', ['0.0'], 25],
    ['A AND B', ['0.0', '0.1'], 31],
    ['C OR (A AND B)', ['0.1.0', '0.1.1'], 8],
    // Deleting `A AND` from the text would ask for one result in the range, and find nobody.
    ['A AND T.x > 15 AND T.x < 30', ['0.0'], 16],
    ['define D: where A AND B; define R: where D NOT D;', ['0.0.1'], 1],
  ])('%s without %j keeps %i', (source, off, count) => {
    const { root, counter } = study(source, job, { off });
    expect(counter.count(root.where)).toBe(count);
  });
});

test.each([
  ['A AND B NOT C AND E', ['A', 'B', 'not C', 'E']],
  ['A NOT (B AND C)', ['A', 'not B AND C']],
  ['A OR B', ['result']],
  ['define D: where A AND B; define R: where D;', ['A', 'B']],
  ['define D: where A AND B; define R: where D AND C;', ['D', 'C']],
])('the funnel of %s', (source, texts) => {
  const { root, counter } = study(source);
  const { steps } = figuresOf(root, counter, OPTIONS);
  expect(steps.map(({ excluded, branch }) => (excluded ? 'not ' : '') + branch.text)).toEqual(
    texts,
  );
});

test.each([
  [
    'A AND B NOT C',
    [
      ['A', 2],
      ['B', 1],
      ['C', 16],
    ],
  ],
  [
    '(A AND B) OR C',
    [
      ['A', 2],
      ['B', 1],
    ],
  ],
  ['A OR B', []],
])('the near misses of %s', (source, expected) => {
  const { root, counter } = study(
    source,
    resultsOf({ A: 1, B: 2, 'A B': 4, 'B C': 8, 'A B C': 16 }),
  );
  expect(
    nearMissesOf(root).map(({ branch, where }) => [branch.text, counter.count(where)]),
  ).toEqual(expected);
});

test.each([
  ['A AND Z', ['unmatched Z']],
  [
    'define F: where T.x > 200; define R: where A AND (F OR Z);',
    ['unmatched T.x > 200', 'unmatched Z'],
  ],
  ['A AND B AND C', ['lost B']],
  ['A NOT T', ['excluded T']],
  ['A NOT Z', []],
])('why %s is empty', (source, expected) => {
  const { root, counter } = study(source, resultsOf({ 'A T=99': 2, 'B C': 1 }));
  expect(emptyCauses(root, counter).map(({ kind, branch }) => `${kind} ${branch.text}`)).toEqual(
    expected,
  );
});

test('each of 100 criteria drops, and nearly admits, the one patient who lacks it', () => {
  const names = Array.from({ length: 100 }, (_, i) => `f${i}`);
  const patients = names.map((name) => names.filter((each) => each !== name).join(' '));
  const job = resultsOf(Object.fromEntries(patients.map((has) => [has, 1])));
  const { root, counter, list } = study(names.join(' AND '), job);
  const { steps } = figuresOf(root, counter, OPTIONS);
  const each = patients.map((has) => [`${has} #0`]);
  expect(steps.map(({ remaining }) => remaining.count)).toEqual(names.map((_, i) => 99 - i));
  expect(steps.map(({ dropped }) => list(dropped.where))).toEqual(each);
  expect(nearMissesOf(root).map(({ where }) => list(where))).toEqual(each);
});

describe('the rows of the overlaps', () => {
  const names = Array.from({ length: 63 }, (_, i) => `f${i}`);
  const job = resultsOf({ f60: 3, f9: 2, f30: 1 });
  test.each([
    ['define F: where T.x > 1; define R: where F AND (A OR B);', ['F', 'A', 'B']],
    ['(A AND B) OR (A AND C)', ['A', 'B', 'C']],
    ['A AND (B OR C OR E)', ['A', 'B OR C OR E']],
    ['define D: where A OR B; define R: where D AND C NOT E;', ['D', 'C', 'E']],
    [names.join(' OR '), ['f9', 'f60', 'any of the other 61']],
    [names.join(' AND '), ['f0', 'f1', 'all of the other 61']],
    [names.join(' NOT '), ['f0', 'f60', 'any of the other 61']],
  ])('case %#', (source, texts) => {
    const { root, counter } = study(source, job);
    expect(figuresOf(root, counter, { ...OPTIONS, sets: 3 }).sets.map(({ text }) => text)).toEqual(
      texts,
    );
  });
});

describe('masking', () => {
  const _ = undefined;
  test.each([
    // The total, what remains after A, the cohort; the hint; the columns.
    [{ 'A B': 11, A: 11, C: 11 }, [33, 22, 11], _, [11, 11, 11]],
    [{ 'A B': 10, A: 30, C: 50 }, [90, 40, _], 'few', [_, 50, _]],
    [{ 'A B': 40, A: 3, C: 50 }, [93, _, 40], _, [40, 53]],
    [{ 'A B': 40, A: 30, B: 2, C: 50 }, [122, 70, 40], _, [40, 30, 52]],
    [{ 'A B': 40, C: 1 }, [41, _, _], 'nearly all', [_, _]],
    [{ 'A B': 11, C: 1 }, [12, _, _], _, [_, _]],
    [{ 'A B': 7 }, [_, _, _], _, [_]],
    [{ A: 20, C: 20 }, [40, 20, 0], _, [20, 20]],
  ])('%j', (patients, counts, hint, columns) => {
    const { root, counter } = study('A AND B', resultsOf(patients));
    const figures = figuresOf(root, counter, { ...OPTIONS, masked: true });
    expect(
      [figures.total, ...figures.steps.map((step) => step.remaining)].map(({ count }) => count),
    ).toEqual(counts);
    expect(figures.hint).toBe(hint);
    expect(figures.columns.map(({ count }) => count)).toEqual(columns);
  });
});
