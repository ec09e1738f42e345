import { compile } from '@nlpql/evaluator';
import { expect, test } from 'vitest';
import { countLabels, type Counts } from './count-labels.ts';

const defines = [{ name: 'a', groups: 1, rows: 1843 }];
const answer = { context: 'patient', defines } as const;

test.each<[string, Counts, string[]]>([
  ['define a: where X;', { answer }, ['1 patient, 1,843 rows']],
  ['define a: where X;', { answer: { context: 'document', defines } }, ['1 document, 1,843 rows']],
  ['define a: Clarity.TermFinder({});', { answer }, ['1 patient, 1,843 results']],
  ['define a: where X;', {}, ['counting…']],
  ['define a: where X;', { failed: true }, ['no count: the job cannot be read']],
  [
    'define a: where X AND; define b: where a;',
    { answer },
    ['no count: this has an error', 'no count: a has an error'],
  ],
  [
    'define a: where X; define b: where Y; define a: where Z;',
    { answer },
    ['1 patient, 1,843 rows', 'counting…', '1 patient, 1,843 rows'],
  ],
])('%s with %j', (source, counts, texts) => {
  const labels = countLabels(compile(source, { assumeFeatures: true }), counts);
  expect(labels.map(({ text }) => text)).toEqual(texts);
});
