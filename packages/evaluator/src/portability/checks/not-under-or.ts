import { visitClause } from '../../plan/clause.ts';
import type { Clause } from '../../plan/clause.ts';
import type { PortabilityCheck } from '../check.ts';

/** The `NOT`s of a define's own expression that can give it rows. */
function rowGivingNots(clause: Clause): Clause[] {
  return visitClause<Clause[]>(clause, {
    leaf: () => [],
    define: () => [],
    time: () => [],
    days: () => [],
    atLeast: () => [],
    AND: ({ operands }) => operands.flatMap(rowGivingNots),
    OR: ({ operands }) => operands.flatMap(rowGivingNots),
    NOT: ({ operands }) => [clause, ...operands.slice(0, 1).flatMap(rowGivingNots)],
  });
}

/** `A OR B NOT C`: ClarityNLP applies a `NOT` when it picks patients, but not when it picks rows. */
export const notUnderOr: PortabilityCheck = {
  code: 'claritynlp-not-under-or',
  find: ({ expressions, facts, extractor, compilation: { context } }) =>
    expressions.flatMap((where) =>
      rowGivingNots(where.clause).flatMap((clause) => {
        const node = where.nodes.find(
          ({ kind, start, end }) =>
            kind === 'binary' && start === clause.start && end === clause.end,
        );
        if (!node || !where.givesRowsToOr(node)) return [];
        // As a define, it would be one whose rows ClarityNLP cannot use.
        const rewrite = facts.valuesInRow(clause) > 1 ? undefined : extractor.extract(where, node);
        const advice = rewrite ? ' Give the NOT a define of its own.' : '';
        const message = `ClarityNLP will return the same ${context}s with extra rows: for one who meets another part of the OR, it also lists the results that this NOT leaves out.${advice}`;
        return [{ at: node, message, rewrite }];
      }),
    ),
};
