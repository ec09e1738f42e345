import { expect, test } from 'vitest';
import { defining, findingsIn, NAMES, running } from '../../test/language/harness.ts';

/** The expression, then its one error: the code, the text marked and what each fix leaves. */
const SLIPS: [string, string, string, ...string[]][] = [
  ['NOT A', 'unary-not', 'NOT'],
  ['!A', 'unary-not', '!'],
  ['A OR NOT B', 'unary-not', 'NOT'],
  ['A AND (NOT B)', 'unary-not', 'NOT'],
  ['A AND NOT B', 'and-not', 'AND NOT', 'A NOT B'],
  ['A and not(B)', 'and-not', 'and not', 'A NOT (B)'],
  ['A&&!B', 'and-not', '&&!', 'A NOT B'],
  ['A OR B WITHOUT C', 'wrong-operator', 'WITHOUT', '(A OR B) NOT C'],
  [
    'T AND (A EXCEPT B OR C)',
    'wrong-operator',
    'EXCEPT',
    'T AND (A NOT B OR C)',
    'T AND (A NOT (B OR C))',
  ],
  ['L.x > 1 AND L.x < 5 AND NOT A', 'and-not', 'AND NOT', '(L.x > 1 AND L.x < 5) NOT A'],
  ['T.value > 100–102', 'wrong-operator', '–'],
  ['A OR B) AND C', 'syntax', ')', '(A OR B) AND C', 'A OR B AND C'],
  ['A BUT NOT B', 'wrong-operator', 'BUT NOT', 'A NOT B'],
  ['A without B', 'wrong-operator', 'without', 'A NOT B'],
  ['A&B', 'wrong-operator', '&', 'A AND B'],
  ['A || B', 'wrong-operator', '||', 'A OR B'],
  ['T.value = 5', 'wrong-operator', '=', 'T.value == 5'],
  ['T.value < = 5', 'wrong-operator', '< =', 'T.value <= 5'],
  ['T.value => 5', 'wrong-operator', '=>', 'T.value >= 5'],
  ['T.value = < 5', 'wrong-operator', '= <', 'T.value <= 5'],
  ['T.value <> 5', 'wrong-operator', '<>', 'T.value != 5'],
  ['T.value ≥ 5', 'wrong-operator', '≥', 'T.value >= 5'],
  ['T.value > –5', 'wrong-operator', '–', 'T.value > -5'],
  ['T.value ** 2 > 5', 'wrong-operator', '**', 'T.value ^ 2 > 5'],
  ['T.value IS NULL', 'not-supported', 'IS'],
  ['T.value is not null', 'not-supported', 'is'],
  ['T.term LIKE "a%"', 'not-supported', 'LIKE'],
  ['T.value BETWEEN 1 AND 2', 'not-supported', 'BETWEEN'],
  ['T.value IN (1, 2)', 'not-supported', 'IN'],
  ['T.value NOT IN (1, 2)', 'not-supported', 'IN'],
  ['Clarity.dateDiff(A.date, B.date, d) <= 1', 'not-supported', 'Clarity.dateDiff'],
  ['count(A) > 1', 'not-supported', 'count'],
  ['T.value > 100 AND < 104', 'missing-field', '<', 'T.value > 100 AND T.value < 104'],
  ['T.value > 100,4', 'comma-in-number', '100,4', 'T.value > 100.4'],
  ['T.value > 1,000', 'comma-in-number', '1,000', 'T.value > 1000', 'T.value > 1.000'],
  ['T.value < 40%', 'number-with-unit', '%'],
  ['T.value < 40 % AND A', 'number-with-unit', '%'],
  ['T.value > 100.4F', 'number-with-unit', 'F'],
  ['(T.value > 38 °C)', 'number-with-unit', '°C'],
  ['L.x > 10mm', 'number-with-unit', 'mm'],
  ['(A OR B', 'unclosed-parenthesis', '(', '(A OR B)'],
  ['A OR B)', 'syntax', ')', 'A OR B'],
  ['A AND ()', 'syntax', ')'],
  ['A B', 'syntax', 'B'],
  ['A, B', 'syntax', ','],
  ['A AND AND B', 'syntax', 'AND'],
  ['A AND/OR B', 'syntax', '/'],
  ['[A OR B]', 'syntax', '['],
  ['A AND', 'syntax', ';'],
  ['T. > 5', 'syntax', 'T.', 'T.value > 5'],
  ['T.value > 1 000', 'syntax', '000'],
  ['T.value > 100.4.5', 'syntax', '.5'],
  ['A; AND B', 'early-semicolon', ';', 'A AND B'],
  ['A;;AND B', 'early-semicolon', ';;', 'A AND B'],
  ['T.value > 100;4', 'early-semicolon', ';', 'T.value > 100.4'],
  ['A # fever\n AND B', 'wrong-comment', '#', 'A // fever\n AND B'],
  ['A AND （B', 'invalid-character', '（', 'A AND (B'],
  ['A\u00ad AND B', 'invalid-character', '\u00ad', 'A AND B'],
  ['T.term == "a”', 'curly-quote', '”', 'T.term == "a"'],
  ['', 'empty-expression', 'where'],
];

test.each(SLIPS)('%j is one error, %s, and does not run', (expression, code, ...rest) => {
  expect(findingsIn(expression)).toEqual([[`error ${code}`, ...rest]]);
  const file = `${defining(expression)}\ndefine Y: where B;`;
  expect(running(file, { catalog: NAMES })).toEqual(['Y']);
});

test.each([
  'T.value % 2 == 0',
  '40 % T.value == 0',
  'T.value --5 > 1',
  'T . value > 1',
  'T.value > 5. AND(A)',
  'T.code == "in" AND T.limit > 1',
  Array.from({ length: 63 }, () => 'A').join(' OR '),
])('%j is sound', (expression) => {
  expect(findingsIn(expression)).toEqual([]);
});

test('curly quotes are read, with a warning', () => {
  expect(findingsIn('T.term == “a b”')).toEqual([
    ['warning curly-quote', '“a b”', 'T.term == "a b"'],
  ]);
  expect(findingsIn('T.term == ‘a"’')).toEqual([
    ['warning curly-quote', '‘a"’', 'T.term == "a\\""'],
  ]);
});
