/** One function for each kind of node, so that a new kind fails to compile until it is handled. */
export type Visitor<Node extends { readonly kind: string }, Result> = {
  readonly [Kind in Node['kind']]: (node: Node & { readonly kind: Kind }) => Result;
};

/** Calls the visitor's function for the node's kind. That function visits the operands it needs. */
export function visit<Node extends { readonly kind: string }, Result>(
  node: Node,
  visitor: Visitor<Node, Result>,
): Result {
  return visitor[node.kind as Node['kind']](node);
}
