import { expect, test } from 'vitest';
import { defining } from '../../test/language/harness.ts';
import { compile } from '../plan/compile.ts';
import { printExpression } from '../syntax/print.ts';

test.each([
  ['A', 'logic', []],
  ['A AND (B NOT C)', 'logic', []],
  ['(T.v > 1)', 'math', ['m0: T.v > 1']],
  ['L.x > 1 OR L.y > 1 NOT L.z > 1', 'math', ['m0: L.x > 1 OR L.y > 1 NOT L.z > 1']],
  ['T AND T.v > 1', 'mixed', ['m0: T.v > 1']],
  ['T.v > 1 OR L.x > 1', 'mixed', ['m0: T.v > 1', 'm1: L.x > 1']],
  ['A AND (L.x > 15 AND L.x < 30)', 'mixed', ['m0: L.x > 15 AND L.x < 30']],
  ['L.x > 15 AND L.x < 30 AND A', 'mixed', ['m0: L.x > 15 AND L.x < 30']],
  ['A AND L.x > 15 AND L.x < 30', 'mixed', ['m0: L.x > 15', 'm1: L.x < 30']],
  ['m0 AND T.v > 1', 'mixed', ['m1: T.v > 1']],
])('%s is %s', (expression, type, maths) => {
  const [analysis] = compile(defining(expression), { assumeFeatures: true }).defines[0]!.analyses;
  expect(analysis!.type).toBe(type);
  expect(analysis!.maths.map(({ alias, node }) => `${alias}: ${printExpression(node)}`)).toEqual(
    maths,
  );
});
