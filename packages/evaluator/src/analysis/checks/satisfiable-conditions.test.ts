import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FUZZ, logicOver } from '../../../test/language/arbitraries.ts';
import { defining, findingsIn, NAMES } from '../../../test/language/harness.ts';
import { passes } from '../../memory/condition.ts';
import { leavesOf } from '../../plan/clause.ts';
import { compile } from '../../plan/compile.ts';
import { formulaOf, holds } from '../../plan/formula.ts';

const otherThanNot = (expression: string) =>
  findingsIn(expression).filter(([code]) => code !== 'warning not-on-one-result');

test.each<[string, string?, ...string[]]>([
  ['T.v > 104 AND T.v < 100', undefined, 'T.v > 104 OR T.v < 100'],
  ['A AND (5 < T.v AND T.v <= 5)', '5 < T.v AND T.v <= 5', 'A AND (5 < T.v OR T.v <= 5)'],
  ['T.v > 104 AND T.v < 100 AND A', 'T.v > 104 AND T.v < 100'],
  ['T.v > 1 AND T.w > 1 AND T.v < 1'],
  ['T.v > 0 OR T.v > 5 NOT T.v > 4', 'T.v > 5 NOT T.v > 4'],
  ['(T.v < 1 OR T.v > 9) AND T.v == 5'],
  ['T.v >= 5 AND T.v <= 5 AND T.v != 5'],
  ['T.race == "a" AND T.race == "b"', undefined, 'T.race == "a" OR T.race == "b"'],
  ['T.v == "high" AND T.v > 1', undefined, 'T.v == "high" OR T.v > 1'],
  ['A NOT A'],
  ['C OR A NOT (B OR A)', 'A NOT (B OR A)'],
  ['A AND (B NOT A)'],
  ['(A OR B) NOT (B OR A)'],
  ['(A AND T.v > 1) NOT T.v > 1'],
])('%s never holds', (expression, marked = expression, ...fixed) => {
  expect(otherThanNot(expression)).toEqual([['warning never-holds', marked, ...fixed]]);
});

test.each([
  'T.v >= 5 AND T.v <= 5',
  'T.v > 5 AND T.v < 5.000001',
  'T.v > 104 AND T.w < 100',
  '(A AND T.v > 104) AND T.v < 100',
  'T.w > 1 NOT (T.v > 1 OR T.v <= 1)',
  'T.v == true AND T.v == "TRUE"',
  'T.v == "5.0" AND T.v == 5',
  'T.v != "5" NOT T.v != 5',
  'T.v * -1 > 104 AND T.v < 100',
  '(A OR B) NOT A',
  '(A OR B) NOT (A AND B)',
  'T NOT T.v > 1',
])('%s can hold', (expression) => expect(otherThanNot(expression)).toEqual([]));

/** The clause of the part that the warning marks, if there is one. */
function condemned(expression: string) {
  const marked = findingsIn(expression).find(([code]) => code === 'warning never-holds')?.[1];
  const { clause } = compile(defining(marked ?? expression), { catalog: NAMES }).defines[0]!;
  return { warned: marked !== undefined, clause: clause! };
}

test('on one result it warns exactly when the evaluator can find no values that pass', () => {
  const values = [
    undefined,
    '',
    0,
    1,
    1.5,
    2,
    3,
    '2',
    '2.0',
    'a',
    'b',
    true,
    false,
    'TRUE',
    'true',
    [1, 2],
  ];
  const tests = [
    '< 1',
    '<= 1',
    '> 1',
    '>= 2',
    '== 2',
    '!= 1',
    '== "a"',
    '!= "a"',
    '== "2"',
    '!= "2"',
    '== true',
    '!= true',
    '== "TRUE"',
  ];
  const comparison = fc
    .tuple(fc.constantFrom('T.v', 'T.w'), fc.constantFrom(...tests))
    .map((parts) => parts.join(' '));
  const property = fc.property(logicOver(comparison), (expression) => {
    const { warned, clause } = condemned(expression);
    const { condition } = leavesOf(clause)[0]!;
    const possible = values.some((v) =>
      values.some((w) => passes(condition!, (field) => (field === 'v' ? v : w))),
    );
    expect(warned).toBe(!possible);
  });
  fc.assert(property, FUZZ);
});

test('on features it warns exactly when no set of them is kept', () => {
  const sets = ['', 'A', 'B', 'C', 'AB', 'AC', 'BC', 'ABC'];
  const property = fc.property(logicOver(fc.constantFrom('A', 'B', 'C')), (expression) => {
    const { warned, clause } = condemned(expression);
    expect(warned).toBe(
      !sets.some((set) => holds(formulaOf(clause), ({ key }) => set.includes(key))),
    );
  });
  fc.assert(property, FUZZ);
});
