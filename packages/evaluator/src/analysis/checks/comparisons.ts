import { isComparison, OPERATORS } from '../../syntax/operators.ts';
import type { ComparisonOperator } from '../../syntax/operators.ts';
import type {
  BinaryNode,
  BooleanNode,
  Expression,
  FieldNode,
  NumberNode,
  TextNode,
} from '../../syntax/tree.ts';
import { nodesOf, unwrap } from '../../syntax/walk.ts';

/** `T.value > 100`, turned round if the literal was written first. */
export interface PlainComparison {
  readonly variable: FieldNode;
  readonly operator: ComparisonOperator;
  readonly literal: NumberNode | TextNode | BooleanNode;
}

export function comparisonsIn(root: Expression): BinaryNode[] {
  return nodesOf(root).filter(
    (node): node is BinaryNode => node.kind === 'binary' && isComparison(node.operator),
  );
}

export function plainComparison(node: Expression): PlainComparison | undefined {
  if (node.kind !== 'binary' || !isComparison(node.operator)) return undefined;
  const [left, right] = [unwrap(node.left), unwrap(node.right)];
  if (left.kind === 'field' && 'value' in right) {
    return { variable: left, operator: node.operator, literal: right };
  }
  if (right.kind === 'field' && 'value' in left) {
    return { variable: right, operator: OPERATORS[node.operator].mirror, literal: left };
  }
  return undefined;
}

/** `L.y < 1000000000000` is no threshold: it makes ClarityNLP pass over what is not a number. */
export function isGuard({ operator, literal }: PlainComparison): boolean {
  return operator === '<' && literal.kind === 'number' && literal.value >= 1e12;
}
