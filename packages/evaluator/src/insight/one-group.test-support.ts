/** One patient's results held in a list, for tests of what the views say about that patient. */
import fc from 'fast-check';
import { passes } from '../memory/condition.ts';
import { isTimed } from '../plan/clause.ts';
import type { Clause } from '../plan/clause.ts';
import { compile } from '../plan/compile.ts';
import type { ResultLeaf } from '../plan/leaf.ts';
import { GroupRows } from '../results/rows.ts';
import { timedEvidence } from '../results/timed-evidence.ts';
import type { StoredResult } from '../values.ts';
import { evidenceLeaves, GroupEvidence } from './group-evidence.ts';

/** The clause of an expression, or of the last define in a file. */
export function clauseFrom(text: string): Clause {
  const source = text.includes('define') ? text : `define result: where ${text};`;
  const clause = compile(source, { assumeFeatures: true }).defines.at(-1)?.clause;
  if (!clause) throw new Error(`Does not compile: ${text}`);
  return clause;
}

export function evidenceFrom(
  results: readonly StoredResult[],
  clauses: readonly Clause[],
  limit = Infinity,
): GroupEvidence {
  const leaves = evidenceLeaves(...clauses);
  const resultsOf = ({ feature, condition }: ResultLeaf): StoredResult[] =>
    results.filter(
      (result) =>
        result.nlpql_feature === feature &&
        (!condition || passes(condition, (field) => result[field])),
    );
  const answers = leaves.map((leaf) =>
    isTimed(leaf)
      ? timedEvidence(leaf, new GroupRows({ resultsOf }), { offset: 0, limit })
      : { total: resultsOf(leaf).length, results: resultsOf(leaf).slice(0, limit) },
  );
  return new GroupEvidence(leaves, answers);
}

export const anyExpression = fc.letrec<{ expression: string }>((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('A', 'B', 'C', 'T', 'T.value > 1', 'T.value <= 2', 'U.value == 3'),
    fc
      .tuple(tie('expression'), fc.constantFrom('AND', 'OR', 'NOT'), tie('expression'))
      .map((parts) => `(${parts.join(' ')})`),
  ),
})).expression;

export const anyResults = fc
  .array(
    fc.record({
      nlpql_feature: fc.constantFrom('A', 'B', 'C', 'T', 'U'),
      value: fc.constantFrom<unknown>(1, 2, 3, '3', [2], null, ''),
    }),
    { maxLength: 8 },
  )
  .map((results) => results.map((result, i): StoredResult => ({ _id: `r${i}`, ...result })));
