import { FieldProfiler } from '@nlpql/evaluator';
import { expect, test } from 'vitest';
import { breakdownOf, textFieldsOf } from './text-fields.ts';

function profile(name: string, values: unknown[]) {
  const profiler = new FieldProfiler();
  for (const value of values) profiler.add(value, 1);
  return profiler.profile(name, values.length, true);
}

test('the fields on offer hold text, can be named, and are not ids', () => {
  const fields = [
    ...['units', 'section', 'report_id', 'a b', 'negation'].map((name) => profile(name, ['x'])),
    profile('value', [1, '2']),
  ];
  expect(textFieldsOf({ name: 'F', results: 1, fields })).toEqual(['negation', 'section', 'units']);
  expect(textFieldsOf({ name: 'F G', results: 1, fields })).toEqual([]);
});

test('every result is in a value, among the others, or empty', () => {
  const { values, ...rest } = breakdownOf(
    'F',
    profile('v', ['a', 'say "b"', 'a', 5, 'x'.repeat(99), '', null, undefined]),
  );
  expect(values.map(({ leaf, results }) => [leaf.key, results])).toEqual([
    ['F.v == "a"', 2],
    ['F.v == "say \\"b\\""', 1],
  ]);
  expect(rest).toEqual({ others: 2, empty: 3 });
});
