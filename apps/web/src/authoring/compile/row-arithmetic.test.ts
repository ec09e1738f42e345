import { compile } from '@nlpql/evaluator';
import { expect, test } from 'vitest';
import { rowArithmetic } from './row-arithmetic.ts';

test.each([
  ['A', 'A', 'A'],
  ['A AND (B OR C)', 'max(A, B + C)', 'A × (B + C)'],
  ['A AND B OR C', 'max(A, B) + C', 'A × B + C'],
  ['A NOT B', 'A', 'A'],
  ['A AND ((B OR C) NOT D)', 'max(A, B + C)', 'A × (B + C)'],
  ['T.value + 1 > 2 AND A', 'max([T.value + 1 > 2], A)', '[T.value + 1 > 2] × A'],
])('%s', (expression, minimal, maximal) => {
  const clause = compile(`define X: where ${expression};`, { assumeFeatures: true }).defines[0]!
    .clause!;
  expect([rowArithmetic(clause, 'minimal'), rowArithmetic(clause, 'maximal')]).toEqual([
    minimal,
    maximal,
  ]);
});
