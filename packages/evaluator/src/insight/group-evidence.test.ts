import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzz } from '../../../../testing/fuzz.ts';
import { evidenceByFeature, resultUse } from './group-evidence.ts';
import { anyExpression, anyResults, clauseFrom, evidenceFrom } from './one-group.test-support.ts';

const RESULTS = [
  ...['A', 'B', 'C'].map((name) => ({ nlpql_feature: name })),
  ...[1, 5].map((value) => ({ nlpql_feature: 'T', value })),
];

function usesOf(clause, evidence) {
  return evidenceByFeature(clause, evidence).flatMap((part) =>
    evidence.of(part.whole).results.map((result) => ({ result, use: resultUse(result, part) })),
  );
}

test.each([
  ['(A NOT B) OR C', ['unused', 'unused', 'used']],
  ['A AND T.value > 2', ['used', 'failed', 'used']],
  ['A AND D AND T.value > 2', ['unused', 'failed', 'unused']],
  ['T NOT T.value > 9', ['used', 'used']],
])('%s marks its results %j', (text, uses) => {
  const clause = clauseFrom(text);
  expect(usesOf(clause, evidenceFrom(RESULTS, [clause])).map(({ use }) => use)).toEqual(uses);
});

test('the results marked as used are exactly those in the rows', () => {
  const property = fc.property(anyExpression, anyResults, (text, results) => {
    const clause = clauseFrom(text);
    const evidence = evidenceFrom(results, [clause]);
    const inRows = Array.from({ length: evidence.rows.count(clause) }, (_, i) =>
      evidence.rows.row(clause, i).map(({ leaf, index }) => evidence.of(leaf).results[index]),
    );
    const marked = usesOf(clause, evidence).filter(({ use }) => use === 'used');
    expect(new Set(marked.map(({ result }) => result))).toEqual(new Set(inRows.flat()));
  });
  fc.assert(property, fuzz({ seed: 2, numRuns: 500 }));
});
