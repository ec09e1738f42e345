import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzz } from '../../../../testing/fuzz.ts';
import { clauseText } from '../plan/clause-text.ts';
import { holds } from '../plan/formula.ts';
import { changedClauses, movements } from './changes.ts';
import { anyExpression, anyResults, clauseFrom, evidenceFrom } from './one-group.test-support.ts';

const RESULTS = [{ nlpql_feature: 'A' }, { nlpql_feature: 'B' }, { nlpql_feature: 'T', value: 5 }];
const file = (limit) => `define hot: where T.value > ${limit}; define x: where hot AND A;`;

test.each([
  ['A AND T.value > 4', 'A AND T.value > 6', ['T.value > 4 -> T.value > 6']],
  [file(6), file(4), ['T.value > 6 -> T.value > 4']],
  ['A', 'A AND C', ['added AND C']],
  ['A AND B', 'B AND A AND C AND T', ['added AND C']],
  ['C OR B', 'C', ['removed OR B']],
  ['A AND (C OR D)', 'A AND (C OR D OR B)', ['added OR B']],
  ['A AND T', '(A AND T) NOT B', ['added NOT B']],
  ['A NOT T.value > 4', 'A NOT T.value > 6', ['T.value > 4 -> T.value > 6']],
  ['A OR C', 'A AND C', ['A OR C -> A AND C']],
  ['A', 'C', ['A -> C']],
  ['A', 'A OR C', []],
])('from %s to %s: %j', (from, to, expected) => {
  const [before, after] = [clauseFrom(from), clauseFrom(to)];
  const evidence = evidenceFrom(RESULTS, [before, after]);
  const changes = changedClauses(before, after, (clause) => evidence.holds(clause));
  expect(
    changes.map((change) =>
      change.kind === 'replaced'
        ? `${clauseText(change.before)} -> ${clauseText(change.after)}`
        : `${change.kind} ${change.operator} ${clauseText(change.clause)}`,
    ),
  ).toEqual(expected);
});

test('a patient is in the one list that fits, and has a changed clause exactly if they moved', () => {
  const property = fc.property(anyExpression, anyExpression, anyResults, (from, to, results) => {
    const [before, after] = [clauseFrom(from), clauseFrom(to)];
    const evidence = evidenceFrom(results, [before, after]);
    const [was, is] = [evidence.holds(before), evidence.holds(after)];
    const lists = Object.entries(movements(before, after))
      .filter(([, formula]) => holds(formula, (leaf) => evidence.of(leaf).total > 0))
      .map(([name]) => name);
    expect(lists).toEqual(was ? [is ? 'kept' : 'lost'] : is ? ['gained'] : []);
    const changes = changedClauses(before, after, (clause) => evidence.holds(clause));
    expect(changes.length > 0).toBe(was !== is);
    for (const change of changes.filter(({ kind }) => kind === 'replaced')) {
      expect(evidence.holds(change.before)).not.toBe(evidence.holds(change.after));
    }
  });
  fc.assert(property, fuzz({ seed: 3, numRuns: 1000 }));
});
