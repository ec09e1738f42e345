import { applyEdits } from '@nlpql/evaluator';
import { expect, test } from 'vitest';
import { insertion } from './insertion.ts';

test.each([
  ['where |;', 'hasFever', 'where hasFever;'],
  ['where|;', 'hasFever', 'where hasFever;'],
  ['A AND (|)', 'hasFever', 'A AND (hasFever)'],
  ['A OR|', 'ORtime', 'A OR ORtime'],
  ['where has|', 'hasFever', 'where hasFever'],
  ['where Temp|', 'Temp.value', 'where Temp.value'],
  ['where Temp.|', 'Temp.value', 'where Temp.value'],
  ['where hasC|ough;', 'hasFever', 'where hasCough hasFever;'],
  ['where |hasCough;', 'hasFever', 'where hasFever hasCough;'],
  ['where |Old|.value', 'Temp', 'where Temp.value'],
  ['|', 'hasFever', 'hasFever'],
])('%s with %s', (marked, name, expected) => {
  const start = marked.indexOf('|');
  const end = Math.max(start, marked.lastIndexOf('|') - 1);
  const source = marked.replaceAll('|', '');
  expect(applyEdits(source, [insertion(source, { start, end }, name)])).toBe(expected);
});
