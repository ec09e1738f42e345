import { visit } from '../visit.ts';
import type { Visitor } from '../visit.ts';
import type { Operator } from './operators.ts';
import type { Expression, Value } from './tree.ts';

export function childrenOf(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case 'binary':
    case 'time':
      return [node.left, node.right];
    case 'sign':
    case 'days':
      return [node.operand];
    case 'atLeast':
      return node.operands;
    case 'paren':
      return [node.inner];
    case 'number':
    case 'text':
    case 'boolean':
    case 'feature':
    case 'field':
    case 'missing':
      return [];
  }
}

function preorder<Node>(root: Node, children: (node: Node) => readonly Node[]): Node[] {
  const nodes: Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    nodes.push(node);
    for (const child of children(node).toReversed()) pending.push(child);
  }
  return nodes;
}

/** Every node, parents first and left to right. */
export function nodesOf(root: Expression): Expression[] {
  return preorder(root, childrenOf);
}

/** Every value inside a value, itself first. */
export function valuesOf(root: Value): Value[] {
  return preorder(root, (value) => {
    if (value.kind === 'object') return value.entries.map((entry) => entry.value);
    return 'items' in value ? value.items : [];
  });
}

/** The node with each of its children passed through `change`, from left to right. */
export function mapChildren(
  node: Expression,
  change: (child: Expression) => Expression,
): Expression {
  switch (node.kind) {
    case 'binary':
    case 'time':
      return { ...node, left: change(node.left), right: change(node.right) };
    case 'sign':
    case 'days':
      return { ...node, operand: change(node.operand) };
    case 'atLeast':
      return { ...node, operands: node.operands.map((operand) => change(operand)) };
    case 'paren':
      return { ...node, inner: change(node.inner) };
    case 'number':
    case 'text':
    case 'boolean':
    case 'feature':
    case 'field':
    case 'missing':
      return node;
  }
}

/** Rebuilds the tree from the leaves up, passing each node through `change`. */
export function rewrite(root: Expression, change: (node: Expression) => Expression): Expression {
  const rebuild = (node: Expression): Expression => change(mapChildren(node, rebuild));
  return rebuild(root);
}

/** The node inside any parentheses. */
export function unwrap(node: Expression): Exclude<Expression, { kind: 'paren' }> {
  return node.kind === 'paren' ? unwrap(node.inner) : node;
}

/**
 * The operands of a run of one operator: `A AND (B AND C)` has three, each with its own
 * parentheses. `NOT` runs only leftward. A node that `isWhole` accepts stays one operand.
 */
export function operandsOf(
  root: Expression,
  operator: Operator,
  isWhole: (node: Expression) => boolean = () => false,
): Expression[] {
  const operands: Expression[] = [];
  const collect = (node: Expression): void => {
    const inner = unwrap(node);
    if (inner.kind !== 'binary' || inner.operator !== operator || isWhole(node)) {
      operands.push(node);
      return;
    }
    collect(inner.left);
    if (operator === 'NOT') operands.push(inner.right);
    else collect(inner.right);
  };
  collect(root);
  return operands;
}

export const visitExpression: <Result>(
  node: Expression,
  visitor: Visitor<Expression, Result>,
) => Result = visit;
