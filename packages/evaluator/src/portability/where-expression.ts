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

  /** The largest parts of a comparison that have no field. */
  literalsIn(comparison: BinaryNode): Expression[] {
    const collect = (node: Expression): Expression[] =>
      fieldsIn(node).length === 0 ? [node] : childrenOf(node).flatMap(collect);
    return collect(comparison);
  }

  /** The math subexpression that the node is part of. */
  mathAround(node: Expression): Expression | undefined {
    return [node, ...this.ancestorsOf(node)].find((each) => this.isMath(each));
  }

  /**
   * Whether an `OR` in the node's place would lose its parentheses. In a mixed expression ClarityNLP
   * takes each math subexpression apart, and puts parentheses back only after a `NOT`.
   */
  losesGrouping(node: Expression): boolean {
    const operand = this.withParentheses(node);
    const parent = this.parents.get(operand);
    if (!this.mixed || this.isMath(node) || parent?.kind !== 'binary') return false;
    return parent.operator === 'AND' || (parent.operator === 'NOT' && parent.left === operand);
  }

  /** Whether the node is in what a `NOT` takes away, and so gives no rows. */
  isExcluded(node: Expression): boolean {
    return this.ancestorsOf(node).some(
      (each) => each.kind === 'binary' && each.operator === 'NOT' && node.start >= each.right.start,
    );
  }

  /** Whether the node stands under an `OR`, and not in what a `NOT` takes away. */
  givesRowsToOr(node: Expression): boolean {
    const underOr = this.ancestorsOf(node).some(
      (each) => each.kind === 'binary' && each.operator === 'OR',
    );
    return underOr && !this.isExcluded(node);
  }

  /** The nearest first. */
  private ancestorsOf(node: Expression): Expression[] {
    const ancestors: Expression[] = [];
    for (let each = this.parents.get(node); each; each = this.parents.get(each))
      ancestors.push(each);
    return ancestors;
  }
}
