import { expect, test } from 'vitest';
import { Cursor } from './cursor.ts';
import { tokenize } from './lexer.ts';
import { parseExpression } from './parse-expression.ts';
import { printExpression } from './print.ts';

const parse = (text: string) => parseExpression(new Cursor(tokenize(text)));

test.each([
  ['A or B and C not D', '(A OR (B AND (C NOT D)))', 'A OR B AND C NOT D'],
  ['A NOT B NOT C', '((A NOT B) NOT C)', 'A NOT B NOT C'],
  ['A NOT (B NOT C)', '(A NOT (B NOT C))', 'A NOT (B NOT C)'],
  ['((A) AND B) AND (C OR D)', '((A AND B) AND (C OR D))', 'A AND B AND (C OR D)'],
  ['A NOT T.v>=1', '(A NOT (T.v >= 1))', 'A NOT T.v >= 1'],
  ['1+2*3<4', '((1 + (2 * 3)) < 4)', '1 + 2 * 3 < 4'],
  ['1-2-3', '((1 - 2) - 3)', '1 - 2 - 3'],
  ['1-(2-3)', '(1 - (2 - 3))', '1 - (2 - 3)'],
  ['L.x*3%4', '((L.x * 3) % 4)', 'L.x * 3 % 4'],
  ['2^3^2', '(2 ^ (3 ^ 2))', '2 ^ 3 ^ 2'],
  ['(2^3)^2', '((2 ^ 3) ^ 2)', '(2 ^ 3) ^ 2'],
  ['-2^2', '(-(2 ^ 2))', '-2 ^ 2'],
  ['(-2)^2', '((-2) ^ 2)', '(-2) ^ 2'],
  ['2^-1*3', '((2 ^ (-1)) * 3)', '2 ^ -1 * 3'],
  ['T.v-1>-5', '((T.v - 1) > (-5))', 'T.v - 1 > -5'],
  ['T.v>1.004e2', '(T.v > 100.4)', 'T.v > 100.4'],
  [`T.v=='a"b'`, '(T.v == "a\\"b")', 'T.v == "a\\"b"'],
  ['T.v!=TRUE', '(T.v != true)', 'T.v != true'],
  ['A /* x */ AND // y\n B', '(A AND B)', 'A AND B'],
])('%j groups as %s', (text, full, minimal) => {
  expect(printExpression(parse(text), { parentheses: 'full' })).toBe(full);
  expect(printExpression(parse(text))).toBe(minimal);
});

test('prints the parentheses that were written, and mnemonics', () => {
  const tree = parse('((A))and T.v>=1');
  expect(printExpression(tree, { parentheses: 'written' })).toBe('((A)) AND T.v >= 1');
  expect(printExpression(tree, { parentheses: 'full', mnemonics: true })).toBe(
    '( A AND ( T.v GE 1 ) )',
  );
});
