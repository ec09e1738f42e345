import type { Analysis } from '../analysis/analyse.ts';
import type { MathPart } from '../analysis/classify.ts';
import { parseDay } from '../dates.ts';
import { error, spanOf } from '../syntax/diagnostic.ts';
import type { Diagnostic } from '../syntax/diagnostic.ts';
import { isLogic } from '../syntax/operators.ts';
import type { Expression } from '../syntax/tree.ts';
import { operandsOf, unwrap } from '../syntax/walk.ts';
import { subclausesOf } from './clause.ts';
import type { Clause, TimedClause } from './clause.ts';
import { narrowLeaf } from './leaf.ts';
import type { ResultLeaf } from './leaf.ts';
import { measure, measureNarrowed, pastLimit } from './measure.ts';
import { hasSingleRows, narrow, tilingIn } from './narrow.ts';
import { keyed } from './timed.ts';

interface BuiltClause {
  /** Of no use when there are diagnostics. */
  readonly clause: Clause;
  readonly diagnostics: readonly Diagnostic[];
}

function joinedRows(math: MathPart): Diagnostic {
  const message = `Each row of ${math.feature} joins several results, so it has no fields of its own. Compare a field of one of the features in it.`;
  return error('field-of-joined-rows', math.node, message);
}

function noSingleDay(operand: Clause, tiling: Clause): Diagnostic {
  const subject = operand.kind === 'define' ? operand.name : 'this';
  const joiner = tiling.kind === 'AND' ? 'AND' : 'AT LEAST';
  const message = `Each row of ${subject} joins results by ${joiner}, so it has no single day. Join them by time instead, as in A WITHIN 2 DAYS OF B.`;
  return error('no-single-day', operand, message);
}

interface Names {
  /** An expression define's own clause. */
  readonly bodyOf: (name: string) => Clause | undefined;
  readonly leafOf: (name: string) => ResultLeaf;
  /** The expression is a leaf's key, in which `AT LEAST 1 OF (A)` only keeps two tests apart. */
  readonly isKey?: boolean;
}

/** The n-ary tree of a valid expression. */
export function buildClause(
  analysis: Pick<Analysis, 'folded' | 'maths'>,
  { bodyOf, leafOf, isKey }: Names,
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

  const timed = (clause: TimedClause): Clause => {
    for (const each of subclausesOf(clause)) {
      const tiling = diagnostics.length === 0 && tilingIn(each);
      if (tiling) diagnostics.push(noSingleDay(each, tiling));
    }
    // The key writes every define out, so its size is checked first.
    const fault = diagnostics.length === 0 && pastLimit(measure(clause), clause);
    if (fault) diagnostics.push(fault);
    return diagnostics.length > 0 ? clause : keyed(clause);
  };

  const build = (written: Expression): Clause => {
    const node = unwrap(written);
    const math = maths.get(node);
    if (math) return operand(node, math.feature, math);
    const at = spanOf(node);
    switch (node.kind) {
      case 'feature':
        return operand(node, node.feature.text);
      case 'atLeast': {
        const operands = node.operands.map(build);
        const only = isKey && node.count.value === 1 && operands.length === 1 && operands[0];
        return only || { kind: 'atLeast', count: node.count, operands, ...at };
      }
      case 'days':
        return timed({
          kind: 'days',
          key: '',
          count: node.count,
          operand: build(node.operand),
          ...at,
        });
      case 'time': {
        const [left, other] = [build(node.left), unwrap(node.right)];
        const right = other.kind === 'text' ? parseDay(other.value) : build(other);
        return timed({ kind: 'time', key: '', relation: node.relation, left, right, ...at });
      }
      case 'binary': {
        if (!isLogic(node.operator)) break;
        const operands = operandsOf(node, node.operator, (each) => maths.has(unwrap(each)));
        return { kind: node.operator, operands: operands.map(build), ...at };
      }
      case 'number':
      case 'text':
      case 'boolean':
      case 'field':
      case 'sign':
      case 'missing':
        break;
    }
    throw new TypeError('Not a condition');
  };

  return { clause: build(analysis.folded), diagnostics };
}
