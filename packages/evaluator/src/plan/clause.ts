import type { MathPart } from '../analysis/classify.ts';
import type { Span } from '../syntax/diagnostic.ts';
import type { LogicOperator } from '../syntax/operators.ts';
import type { Count, TimeRelation } from '../syntax/tree.ts';
import { visit } from '../visit.ts';
import type { Visitor } from '../visit.ts';
import { distinctLeaves } from './leaf.ts';
import type { ResultLeaf } from './leaf.ts';

/** A stored feature, or a math subexpression on one. */
export interface LeafClause extends Span {
  readonly kind: 'leaf';
  readonly name: string;
  readonly math?: MathPart;
  readonly leaf: ResultLeaf;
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

/** `AT LEAST 2 OF (A, B, C)` */
export interface AtLeastClause extends Span {
  readonly kind: 'atLeast';
  readonly count: Count;
  readonly operands: readonly Clause[];
}

/** The rows of `left` that stand in a relation to a row of `right`, or to a fixed day. */
export interface TimeClause extends Span {
  readonly kind: 'time';
  /** Its NLPQL with every define written out. */
  readonly key: string;
  readonly relation: TimeRelation;
  readonly left: Clause;
  readonly right: Clause | number;
}

/** `A ON AT LEAST 2 DAYS` */
export interface DaysClause extends Span {
  readonly kind: 'days';
  /** Its NLPQL with every define written out. */
  readonly key: string;
  readonly count: Count;
  readonly operand: Clause;
}

/** Its number of rows depends on days, so it does not follow from those of its operands. */
export type TimedClause = TimeClause | DaysClause;

/** A node of the tree after substitution. Defines that are used twice share one `body`. */
export type Clause = LeafClause | DefineClause | LogicClause | AtLeastClause | TimedClause;

/** What a store counts for each group. Every other clause's count follows from these. */
export type Leaf = ResultLeaf | TimedClause;

export const visitClause: <Result>(clause: Clause, visitor: Visitor<Clause, Result>) => Result =
  visit;

export function isTimed(item: Clause | Leaf): item is TimedClause {
  return 'kind' in item && 'key' in item;
}

export function subclausesOf(clause: Clause): readonly Clause[] {
  switch (clause.kind) {
    case 'leaf':
      return [];
    case 'define':
      return [clause.body];
    case 'AND':
    case 'OR':
    case 'NOT':
    case 'atLeast':
      return clause.operands;
    case 'time':
      return typeof clause.right === 'number' ? [clause.left] : [clause.left, clause.right];
    case 'days':
      return [clause.operand];
  }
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

const noLeaf = (): undefined => undefined;
const OWN_LEAF: Visitor<Clause, Leaf | undefined> = {
  leaf: ({ leaf }) => leaf,
  time: (clause) => clause,
  days: (clause) => clause,
  define: noLeaf,
  AND: noLeaf,
  OR: noLeaf,
  NOT: noLeaf,
  atLeast: noLeaf,
};

/** The leaf that a store counts for this very clause, if its count does not follow from its operands'. */
export function ownLeaf(clause: Clause): Leaf | undefined {
  return visitClause(clause, OWN_LEAF);
}

/** The leaves of the clauses, once each, from left to right. A timed one follows those in it. */
export function leavesOf(...roots: readonly Clause[]): Leaf[] {
  return distinctLeaves(clausesOf(roots).flatMap((clause) => ownLeaf(clause) ?? []));
}

/** These leaves, each timed one after the leaves in it. */
export function leavesUnder(leaves: readonly Leaf[]): Leaf[] {
  return distinctLeaves(leaves.flatMap((leaf) => (isTimed(leaf) ? leavesOf(leaf) : [leaf])));
}

/** The sets of stored results that these leaves rest on. */
export function resultLeavesUnder(leaves: readonly Leaf[]): ResultLeaf[] {
  return leavesUnder(leaves).flatMap((leaf) => (isTimed(leaf) ? [] : [leaf]));
}

/** The sets of stored results that the clauses rest on, once each, from left to right. */
export function resultLeavesOf(...roots: readonly Clause[]): ResultLeaf[] {
  return leavesOf(...roots).flatMap((leaf) => (isTimed(leaf) ? [] : [leaf]));
}
