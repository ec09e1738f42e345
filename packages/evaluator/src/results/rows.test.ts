import { expect, it } from 'vitest';
import { compile } from '../plan/compile.ts';
import { rowsInWords } from './rows-in-words.ts';
import { GroupRows } from './rows.ts';

function group(expression: string, counts: Record<string, number>) {
  const source = `define gi: where B OR C; define result: where ${expression};`;
  const clause = compile(source, { assumeFeatures: true }).defines[1]!.clause!;
  return { clause, rows: new GroupRows({ countOf: ({ key }) => counts[key] ?? 0 }) };
}

it.each([
  ['A AND (B OR C)', { A: 2, B: 1, C: 2 }, ['A0 B0', 'A1 C0', 'A0* C1']],
  ['A AND B', { A: 2 }, []],
  [
    'A AND (B AND C)',
    { A: 5, B: 3, C: 2 },
    ['A0 B0 C0', 'A1 B1 C1', 'A2 B2 C0*', 'A3 B0* C1*', 'A4 B1* C0*'],
  ],
  ['(A NOT B) OR C', { A: 1, B: 1, C: 1 }, ['C0']],
  ['A NOT B NOT C', { A: 2 }, ['A0', 'A1']],
  ['A OR A', { A: 1 }, ['A0', 'A0']],
  ['gi AND A', { A: 1, B: 1, C: 1 }, ['gi0 A0', 'gi0 A0*']],
  ['T.v > 1 OR A', { 'T.v > 1': 1, A: 1 }, ['T0', 'A0']],
])('%s over %j (* is tiled)', (expression, counts, expected) => {
  const { clause, rows } = group(expression, counts);
  const texts = Array.from({ length: rows.count(clause) }, (_, i) =>
    rows
      .row(clause, i)
      .map(({ feature, index, tiled }) => `${feature}${index}${tiled ? '*' : ''}`)
      .join(' '),
  );
  expect(texts).toEqual(expected);
});

it.each([
  ['A AND (B OR C)', { A: 3, B: 5, C: 6 }, '11 rows; all combinations would be 3 x (5 + 6) = 33'],
  ['A AND gi', { A: 3, C: 6 }, '6 rows; all combinations would be 3 x 6 = 18'],
  ['A AND B OR C', { A: 2, B: 3, C: 1 }, '4 rows; all combinations would be 2 x 3 + 1 = 7'],
  ['A OR B', { A: 1, B: 2 }, '3 rows, one for each result: 1 + 2'],
  ['A NOT B', { A: 1 }, '1 row, one for each result'],
  ['A NOT B', { A: 1, B: 1 }, '0 rows'],
  [
    'A AND B AND C',
    { A: 999_999, B: 999_999, C: 999_999 },
    '999,999 rows; all combinations would be 999999 x 999999 x 999999 = 999,997,000,002,999,999',
  ],
])('puts %s over %j in words', (expression, counts, words) => {
  const { clause, rows } = group(expression, counts);
  expect(rowsInWords(rows, clause)).toBe(words);
});

it('names the leaves that no row uses', () => {
  const { clause, rows } = group('(A NOT B) OR C', { A: 1, B: 1, C: 1 });
  expect([...rows.usedLeaves(clause)]).toEqual(['C']);
});
