import type { Expression } from '../syntax/tree.ts';
import type { Clause } from './clause.ts';
import { distinctLeaves, narrowLeaf } from './leaf.ts';
import type { Leaf } from './leaf.ts';

/** The clauses that give a clause its rows: all but what `NOT` takes away. */
function givers(clause: Clause): readonly Clause[] {
  if (clause.kind === 'leaf') return [];
  if (clause.kind === 'define') return [clause.body];
  return clause.kind === 'NOT' ? clause.operands.slice(0, 1) : clause.operands;
}

/** Whether each row is one result, so that `name.field` has a meaning. */
export function hasSingleRows(clause: Clause): boolean {
  return clause.kind !== 'AND' && givers(clause).every(hasSingleRows);
}

/** The leaves whose results can stand in the clause's rows. */
export function rowLeavesOf(clause: Clause): Leaf[] {
  return clause.kind === 'leaf'
    ? [clause.leaf]
    : distinctLeaves(givers(clause).flatMap(rowLeavesOf));
}

/** The rows of a clause with single rows that pass a math subexpression. */
export function narrow(clause: Clause, test: Expression): Clause {
  if (clause.kind === 'leaf') return { ...clause, leaf: narrowLeaf(clause.leaf, test) };
  if (clause.kind === 'define') return { ...clause, body: narrow(clause.body, test) };
  const operands = clause.operands.map((operand, i) =>
    clause.kind === 'NOT' && i > 0 ? operand : narrow(operand, test),
  );
  return { ...clause, operands };
}
