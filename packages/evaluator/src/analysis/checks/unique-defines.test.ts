import { expect, test } from 'vitest';
import { NAMES } from '../../../test/language/harness.ts';
import { clauseText } from '../../plan/clause-text.ts';
import { compile } from '../../plan/compile.ts';

test('a name defined twice is marked at the second place, listed at the first, and means either', () => {
  const source = 'define X: where A; define Y: where X; define X: where B;';
  const { diagnostics, defines } = compile(source, { catalog: NAMES });
  expect(diagnostics).toMatchObject([
    { code: 'duplicate-define', severity: 'warning', start: source.lastIndexOf('X') },
  ]);
  expect(defines.map(({ name, clause }) => [name, clauseText(clause!)])).toEqual([
    ['X', 'A OR B'],
    ['Y', 'X'],
  ]);
});

test('beside a task of the same name, the name is no cycle', () => {
  const { diagnostics } = compile('define T: C.T({}); define T: where T.value > 1;');
  expect(diagnostics.map(({ code }) => code)).toEqual(['duplicate-define']);
});
