import { expect, test } from 'vitest';
import { compile } from '../plan/compile.ts';
import { outline } from './outline.ts';

test('lists the statements that have a name', () => {
  const source = `phenotype "Fever" version "1"; description "Long"; limit 5; phenotype ""; termset W: [];
    define T: Clarity.ValueExtraction({}); context Patient;
    define final X: where T AND T.value > 1; define Y: where ; define`;
  const items = outline(compile(source));
  expect(items.map(({ kind, name, detail }) => [kind, name, detail])).toEqual([
    ['phenotype', 'Fever', 'phenotype'],
    ['termset', 'W', 'termset'],
    ['task', 'T', 'Clarity.ValueExtraction'],
    ['context', 'Patient', 'context'],
    ['expression', 'X', 'final, mixed'],
    ['expression', 'Y', ''],
  ]);
  const texts = [items[4]!, items[4]!.selection].map(({ start, end }) => source.slice(start, end));
  expect(texts).toEqual(['define final X: where T AND T.value > 1;', 'X']);
});
