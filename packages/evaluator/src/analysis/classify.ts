import { isArithmetic, isLogic } from '../syntax/operators.ts';
import type { BinaryNode, Expression } from '../syntax/tree.ts';
import { childrenOf, nodesOf, operandsOf, unwrap } from '../syntax/walk.ts';

export type ExpressionType = 'math' | 'logic' | 'mixed';

/** A largest condition whose variables all belong to one feature. It tests one result at a time. */
export interface MathPart {
  /** `m0`, `m1`, ... from left to right, passing over names in use. */
  readonly alias: string;
  readonly feature: string;
  readonly node: BinaryNode;
}

export interface Classification {
  readonly type: ExpressionType;
  readonly maths: readonly MathPart[];
}

/** Makes `m0`, `m1`, ... in turn. */
export function aliasMaker(taken: (name: string) => boolean): () => string {
  let next = 0;
  return () => {
    while (taken(`m${next}`)) next++;
    return `m${next++}`;
  };
}

const SEVERAL = Symbol('not a test of one result');
type Owner = string | typeof SEVERAL | undefined;

/** The one feature whose fields the node reads, given the same of its children. */
function ownerOf(node: Expression, owners: ReadonlyMap<Expression, Owner>): Owner {
  switch (node.kind) {
    case 'field':
      return node.feature.text;
    case 'feature':
    case 'time':
    case 'days':
    case 'atLeast':
      return SEVERAL;
    case 'paren':
      return owners.get(node.inner);
    case 'sign':
      return owners.get(node.operand);
    case 'binary': {
      const left = owners.get(node.left);
      const right = owners.get(node.right);
      return (left ?? right) === (right ?? left) ? (left ?? right) : SEVERAL;
    }
    case 'number':
    case 'text':
    case 'boolean':
    case 'missing':
      return undefined;
  }
}

export function classify(root: Expression): Classification {
  const nodes = nodesOf(root);
  const owners = new Map<Expression, Owner>();
  const names = new Set<string>();
  for (const node of nodes.toReversed()) {
    if ('feature' in node) names.add(node.feature.text);
    owners.set(node, ownerOf(node, owners));
  }

  const nextAlias = aliasMaker((name) => names.has(name));
  const maths: MathPart[] = [];
  const visit = (node: Expression): void => {
    const feature = owners.get(node);
    if (node.kind === 'binary' && !isArithmetic(node.operator) && typeof feature === 'string') {
      maths.push({ alias: nextAlias(), feature, node });
    } else for (const child of childrenOf(node)) visit(child);
  };
  visit(root);
  const type = maths.length === 0 ? 'logic' : maths[0]?.node === unwrap(root) ? 'math' : 'mixed';
  return { type, maths };
}

/** How many operators stand inside one another. A run of one logic operator counts once. */
export function depthOf(written: Expression): number {
  const node = unwrap(written);
  const run = node.kind === 'binary' && isLogic(node.operator);
  let deepest = -1;
  for (const operand of run ? operandsOf(node, node.operator) : childrenOf(node)) {
    deepest = Math.max(deepest, depthOf(operand));
  }
  return deepest + 1;
}
