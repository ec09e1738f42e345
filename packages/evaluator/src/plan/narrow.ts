import { spanOf } from '../syntax/diagnostic.ts';
import type { Expression } from '../syntax/tree.ts';
import { subclausesOf, visitClause } from './clause.ts';
import type { Clause, TimeClause, TimedClause } from './clause.ts';
import { distinctLeaves, narrowLeaf } from './leaf.ts';
import type { ResultLeaf } from './leaf.ts';
import { mapOperands } from './timed.ts';

/** Whether each row that the relation keeps is followed by a row of its right side. */
function hasPartner({ relation, right }: TimeClause): boolean {
  return !relation.negated && typeof right !== 'number';
}

/** The subclauses whose results stand in a clause's rows. */
export function rowOperandsOf(clause: Clause): readonly Clause[] {
  return visitClause<readonly Clause[]>(clause, {
    leaf: subclausesOf,
    define: subclausesOf,
    AND: subclausesOf,
    OR: subclausesOf,
    atLeast: subclausesOf,
    days: subclausesOf,
    NOT: ({ operands }) => operands.slice(0, 1),
    time: (each) => (hasPartner(each) ? subclausesOf(each) : [each.left]),
  });
}

/** The sides without whose rows a timed clause has none. They are those that its rows come from. */
export const neededBy: (clause: TimedClause) => readonly Clause[] = rowOperandsOf;

/** The clause that tiles several operands into the rows of this one, if any does. */
export function tilingIn(clause: Clause): Clause | undefined {
  const inOperands = (): Clause | undefined =>
    rowOperandsOf(clause).reduce<Clause | undefined>(
      (found, each) => found ?? tilingIn(each),
      undefined,
    );
  return visitClause<Clause | undefined>(clause, {
    AND: (each) => each,
    atLeast: (each) => each,
    leaf: () => undefined,
    time: () => undefined,
    days: () => undefined,
    define: inOperands,
    OR: inOperands,
    NOT: inOperands,
  });
}

/** Whether each row is one result, so that `name.field` has a meaning. */
export function hasSingleRows(clause: Clause): boolean {
  const operandsHave = (): boolean => rowOperandsOf(clause).every(hasSingleRows);
  return visitClause(clause, {
    AND: () => false,
    atLeast: () => false,
    time: (each) => !hasPartner(each) && operandsHave(),
    leaf: () => true,
    define: operandsHave,
    OR: operandsHave,
    NOT: operandsHave,
    days: operandsHave,
  });
}

/** The leaves whose results can stand in the clause's rows. */
export function rowLeavesOf(clause: Clause): ResultLeaf[] {
  return clause.kind === 'leaf'
    ? [clause.leaf]
    : distinctLeaves(rowOperandsOf(clause).flatMap(rowLeavesOf));
}

/** The rows of a clause with single rows that pass a math subexpression. */
export function narrow(clause: Clause, test: Expression): Clause {
  const every = (): Clause => mapOperands(clause, (operand) => narrow(operand, test));
  const first = (): Clause =>
    mapOperands(clause, (operand, i) => (i === 0 ? narrow(operand, test) : operand));
  const not = (...operands: Clause[]): Clause => ({ kind: 'NOT', operands, ...spanOf(clause) });
  return visitClause<Clause>(clause, {
    leaf: (each) => ({ ...each, leaf: narrowLeaf(each.leaf, test) }),
    define: every,
    OR: every,
    AND: every,
    atLeast: every,
    NOT: first,
    time: first,
    // The days are counted before the test: the passing rows, unless the whole falls on too few.
    days: ({ operand }) => not(narrow(operand, test), not(operand, clause)),
  });
}
