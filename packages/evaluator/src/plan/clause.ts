import type { MathPart } from '../analysis/classify.ts';
import type { Span } from '../syntax/diagnostic.ts';
import type { LogicOperator } from '../syntax/operators.ts';
import { printExpression } from '../syntax/print.ts';
import { visit } from '../visit.ts';
import type { Visitor } from '../visit.ts';
import { distinctLeaves } from './leaf.ts';
import type { Leaf } from './leaf.ts';

/** A stored feature, or a math subexpression on one. */
export interface LeafClause extends Span {
  readonly kind: 'leaf';
  readonly name: string;
  readonly math?: MathPart;
  readonly leaf: Leaf;
}

/** An expression define used as one operand. With `math`, `body` is its rows that pass. */
export interface DefineClause extends Span {
  readonly kind: 'define';
  readonly name: string;
  readonly math?: MathPart;
  readonly body: Clause;
}

/** Two or more operands. `NOT` keeps the first and takes away the others. */
export interface LogicClause extends Span {
  readonly kind: LogicOperator;
  readonly operands: readonly Clause[];
}

/** A node of the tree after substitution. Defines that are used twice share one `body`. */
export type Clause = LeafClause | DefineClause | LogicClause;

export const visitClause: <Result>(clause: Clause, visitor: Visitor<Clause, Result>) => Result =
  visit;

export function subclausesOf(clause: Clause): readonly Clause[] {
  if (clause.kind === 'leaf') return [];
  return clause.kind === 'define' ? [clause.body] : clause.operands;
}

/** Every clause under these, once each, operands before what joins them. */
export function clausesOf(roots: readonly Clause[]): Clause[] {
  const done = new Set<Clause>();
  const pending = roots.toReversed();
  const opened = new Set<Clause>();
  for (let clause = pending.at(-1); clause; clause = pending.at(-1)) {
    if (opened.has(clause)) {
      done.add(clause);
      pending.pop();
    } else {
      opened.add(clause);
      for (const operand of subclausesOf(clause).toReversed()) pending.push(operand);
    }
  }
  return [...done];
}

/** The leaves that the clauses rest on, once each, from left to right. */
export function leavesOf(...roots: readonly Clause[]): Leaf[] {
  return distinctLeaves(
    clausesOf(roots).flatMap((clause) => (clause.kind === 'leaf' ? [clause.leaf] : [])),
  );
}

/** The clause as NLPQL, with defines by name and each inner run of logic in parentheses. */
export function clauseText(clause: Clause): string {
  if (!('operands' in clause)) return clause.math ? printExpression(clause.math.node) : clause.name;
  return clause.operands
    .map((operand) => {
      const logic = 'operands' in operand || /^[A-Z]/.test(operand.math?.node.operator ?? '');
      return logic ? `(${clauseText(operand)})` : clauseText(operand);
    })
    .join(` ${clause.kind} `);
}
