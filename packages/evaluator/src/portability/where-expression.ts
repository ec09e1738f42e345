import type { Analysis } from '../analysis/analyse.ts';
import { comparisonsIn } from '../analysis/checks/comparisons.ts';
import { classify } from '../analysis/classify.ts';
import type { MathPart } from '../analysis/classify.ts';
import type { Clause } from '../plan/clause.ts';
import type { Define } from '../plan/plan-defines.ts';
import { isArithmetic, isLogic } from '../syntax/operators.ts';
import type { BinaryNode, DefineStatement, Expression, FieldNode } from '../syntax/tree.ts';
import { childrenOf, nodesOf } from '../syntax/walk.ts';

export const isLogicNode = (node: Expression | undefined): boolean =>
  node?.kind === 'binary' && isLogic(node.operator);

export function fieldsIn(root: Expression): FieldNode[] {
  return nodesOf(root).filter((node) => node.kind === 'field');
}

/**
 * A define's `where` expression that has no error.
 * It keeps the parentheses and the spelling, since ClarityNLP's mistakes depend on them.
 */
export class WhereExpression {
  readonly define: Define;
  readonly statement: DefineStatement;
  /** The plan of this statement alone. */
  readonly clause: Clause;
  readonly root: Expression;
  readonly nodes: readonly Expression[];
  readonly maths: readonly MathPart[];
  readonly comparisons: readonly BinaryNode[];
  readonly mixed: boolean;
  private readonly mathNodes: ReadonlySet<Expression>;
  private readonly parents = new Map<Expression, Expression>();
  private readonly enclosed = new Set<Expression>();

  constructor(define: Define, { statement, resolved, type }: Analysis, clause: Clause) {
    this.clause = clause;
    this.define = define;
    this.statement = statement;
    this.root = resolved;
    this.nodes = nodesOf(resolved);
    this.maths = type === 'logic' ? [] : classify(resolved).maths;
    this.mathNodes = new Set(this.maths.map(({ node }) => node));
    this.comparisons = this.maths.flatMap(({ node }) => comparisonsIn(node));
    this.mixed = type === 'mixed';
    for (const node of this.nodes) {
      for (const child of childrenOf(node)) {
        this.parents.set(child, node);
        if (node.kind === 'paren' || this.enclosed.has(node)) this.enclosed.add(child);
      }
    }
  }

  parentOf(node: Expression): Expression | undefined {
    return this.parents.get(node);
  }

  /** The node with any parentheses that hold nothing else. */
  withParentheses(node: Expression): Expression {
    const parent = this.parents.get(node);
    return parent?.kind === 'paren' ? this.withParentheses(parent) : node;
  }

  isWhole(node: Expression): boolean {
    return this.withParentheses(node) === this.root;
  }

  /** Whether the node is a whole math subexpression. */
  isMath(node: Expression): boolean {
    return this.mathNodes.has(node);
  }

  inParentheses(node: Expression): boolean {
    return this.enclosed.has(node);
  }

  /** Whether the field is an operand of arithmetic, and not a whole side of its comparison. */
  isCalculatedWith(field: FieldNode): boolean {
    const parent = this.parents.get(this.withParentheses(field));
    return parent?.kind === 'sign' || (parent?.kind === 'binary' && isArithmetic(parent.operator));
  }

  /** Whether the node stands under an `OR`, and not in what a `NOT` takes away. */
  givesRowsToOr(node: Expression): boolean {
    let underOr = false;
    let child = node;
    for (let parent = this.parents.get(child); parent; parent = this.parents.get(child)) {
      if (parent.kind === 'binary') {
        if (parent.operator === 'NOT' && parent.right === child) return false;
        underOr ||= parent.operator === 'OR';
      }
      child = parent;
    }
    return underOr;
  }
}
