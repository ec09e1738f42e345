import { expect, test } from 'vitest';
import { defining, findingsIn, NAMES } from '../../test/language/harness.ts';
import { compile } from '../plan/compile.ts';
import { printExpression } from '../syntax/print.ts';

test.each([
  ['T.v > -2^2', 'T.v > -4'],
  ['T.v > 2^3^2', 'T.v > 512'],
  ['T.v > -7 % 4', 'T.v > -3'],
  ['T.v > 7 % -4', 'T.v > 3'],
  ['T.v > (1 + 2) * -0', 'T.v > 0'],
  ['T.v + 1 + 2 > 1 / 4', 'T.v + 1 + 2 > 0.25'],
  ['(-2) ^ T.v > 1', '(-2) ^ T.v > 1'],
])('%s folds to %s', (expression, folded) => {
  const [analysis] = compile(defining(expression), { catalog: NAMES }).defines[0]!.analyses;
  expect(printExpression(analysis!.folded)).toBe(folded);
});

test.each([
  ['T.v > 1/0', 'division-by-zero', '1/0'],
  ['T.v % (2 - 2) > 1', 'division-by-zero', 'T.v % (2 - 2)'],
  ['T.v > 1e999', 'no-finite-value', '1e999'],
  ['T.v > 10^400 - 10', 'no-finite-value', '10^400'],
  ['T.v > (-1)^0.5', 'no-finite-value', '(-1)^0.5'],
])('%s is the error %s', (expression, code, marked) => {
  expect(findingsIn(expression)).toEqual([[`error ${code}`, marked]]);
});
