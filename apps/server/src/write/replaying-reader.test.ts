import { compile } from '@nlpql/evaluator';
import { blocksOf } from '@nlpql/evaluator/documents';
import { expect, test, vi } from 'vitest';
import { scratchFolder } from '../../test/scratch.ts';
import { putJob } from '../../test/stores.ts';
import { computedDocuments } from '../export/documents.ts';
import { EmbeddedStore } from '../stores/embedded/embedded-store.ts';
import { ReplayingReader } from './replaying-reader.ts';

async function documentsAfterGuess(expression: string, results: object[]) {
  const store = new EmbeddedStore(scratchFolder());
  await putJob(store, '1', results);
  const stored = await store.open('1');
  const cohort = vi.spyOn(stored, 'cohort');
  const job = new ReplayingReader(stored);
  const source = `define x: where ${expression};`;
  job.anticipate(source, undefined);
  const features = [...(await stored.features())].map(([name, count]) => ({
    name,
    results: count,
  }));
  const compilation = compile(source, { catalog: { features } });
  const block = blocksOf(compilation).at(-1);
  const documents = [];
  for await (const each of computedDocuments({ job, compilation }, block, { dateOf: () => null }))
    documents.push(each);
  return { documents, queries: cohort.mock.calls.length };
}

const RESULTS = [
  { nlpql_feature: 'fever', subject: '1' },
  { nlpql_feature: 'fever', subject: '2' },
  { nlpql_feature: 'cough', subject: '2' },
];

test.each([
  ['fever AND cough', 1],
  ['feverANDcough', 2],
])('a cohort asked for early is used only if it is the right one: %s', async (text, expected) => {
  const { documents, queries } = await documentsAfterGuess(text, RESULTS);
  expect(documents.map(({ subject }) => subject)).toEqual(['2']);
  expect(queries).toBe(expected);
});

test('a field named __proto__ stays a field of the written document', async () => {
  const odd = JSON.parse('{"nlpql_feature": "fever", "subject": "1", "__proto__": "kept"}');
  const { documents } = await documentsAfterGuess('fever OR fever', [odd]);
  expect(Object.entries(documents[0])).toContainEqual(['__proto__', ['kept']]);
});
