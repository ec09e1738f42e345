import { error, spanOf } from '../syntax/diagnostic.ts';
import type { Diagnostic } from '../syntax/diagnostic.ts';
import { calculate, isArithmetic } from '../syntax/operators.ts';
import type { Expression } from '../syntax/tree.ts';
import { rewrite } from '../syntax/walk.ts';

export interface Folding {
  readonly expression: Expression;
  readonly diagnostics: readonly Diagnostic[];
}

/** Replaces each subexpression made only of numbers by its value. */
export function foldLiterals(root: Expression): Folding {
  const diagnostics: Diagnostic[] = [];
  const literal = (node: Expression, value: number): Expression => {
    // Adding zero turns -0 into 0.
    if (Number.isFinite(value)) return { kind: 'number', value: value + 0, ...spanOf(node) };
    diagnostics.push(error('no-finite-value', node, 'This has no finite value.'));
    return { kind: 'missing', ...spanOf(node) };
  };
  const expression = rewrite(root, (node) => {
    if (node.kind === 'number') return literal(node, node.value);
    if (node.kind === 'paren' && node.inner.kind === 'number')
      return literal(node, node.inner.value);
    if (node.kind === 'sign' && node.operand.kind === 'number') {
      return literal(node, node.operator === '-' ? -node.operand.value : node.operand.value);
    }
    if (node.kind !== 'binary' || node.right.kind !== 'number') return node;
    const { operator, left, right } = node;
    if ((operator === '/' || operator === '%') && right.value === 0) {
      diagnostics.push(error('division-by-zero', node, 'This divides by zero.'));
      return node;
    }
    if (left.kind !== 'number' || !isArithmetic(operator)) return node;
    return literal(node, calculate(operator, left.value, right.value));
  });
  return { expression, diagnostics };
}
