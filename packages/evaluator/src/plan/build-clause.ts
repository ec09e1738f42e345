import type { Analysis } from '../analysis/analyse.ts';
import type { MathPart } from '../analysis/classify.ts';
import { error, spanOf } from '../syntax/diagnostic.ts';
import type { Diagnostic } from '../syntax/diagnostic.ts';
import { isLogic } from '../syntax/operators.ts';
import type { Expression } from '../syntax/tree.ts';
import { operandsOf, unwrap } from '../syntax/walk.ts';
import type { Clause } from './clause.ts';
import { narrowLeaf } from './leaf.ts';
import type { Leaf } from './leaf.ts';
import { measureNarrowed, pastLimit } from './measure.ts';
import { hasSingleRows, narrow } from './narrow.ts';

export interface BuiltClause {
  /** Of no use when there are diagnostics. */
  readonly clause: Clause;
  readonly diagnostics: readonly Diagnostic[];
}

function joinedRows(math: MathPart): Diagnostic {
  const message = `Each row of ${math.feature} joins several results, so it has no fields of its own. Compare a field of one of the features in it.`;
  return error('field-of-joined-rows', math.node, message);
}

/** The n-ary tree of a valid expression. `bodyOf` gives an expression define's own clause. */
export function buildClause(
  analysis: Analysis,
  bodyOf: (name: string) => Clause | undefined,
  leafOf: (name: string) => Leaf,
): BuiltClause {
  const maths = new Map<Expression, MathPart>(analysis.maths.map((math) => [math.node, math]));
  const diagnostics: Diagnostic[] = [];

  const operand = (node: Expression, name: string, math?: MathPart): Clause => {
    const common = { name, math, ...spanOf(node) };
    const body = bodyOf(name);
    if (!body) {
      const leaf = leafOf(name);
      return { kind: 'leaf', ...common, leaf: math ? narrowLeaf(leaf, node) : leaf };
    }
    if (!math || diagnostics.length > 0) return { kind: 'define', ...common, body };
    const fault = hasSingleRows(body)
      ? pastLimit(measureNarrowed(body, node), node)
      : joinedRows(math);
    if (fault) diagnostics.push(fault);
    return { kind: 'define', ...common, body: fault ? body : narrow(body, node) };
  };

  const build = (written: Expression): Clause => {
    const node = unwrap(written);
    const math = maths.get(node);
    if (math) return operand(node, math.feature, math);
    if (node.kind === 'feature') return operand(node, node.feature.text);
    if (node.kind !== 'binary' || !isLogic(node.operator)) throw new TypeError('Not a condition');
    const operands = operandsOf(node, node.operator, (each) => maths.has(unwrap(each)));
    return { kind: node.operator, operands: operands.map(build), ...spanOf(node) };
  };

  return { clause: build(analysis.folded), diagnostics };
}
