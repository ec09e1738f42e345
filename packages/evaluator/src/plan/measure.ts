import { LIMITS } from '../limits.ts';
import { error } from '../syntax/diagnostic.ts';
import type { Diagnostic, Span } from '../syntax/diagnostic.ts';
import type { Expression } from '../syntax/tree.ts';
import { childrenOf, nodesOf } from '../syntax/walk.ts';
import { formatCount } from '../wording.ts';
import { subclausesOf } from './clause.ts';
import type { Clause } from './clause.ts';

/** How large a clause is with every define written out in place, found without doing so. */
interface Measure {
  readonly leaves: number;
  readonly operands: number;
  /** The operands of its largest leaf. */
  readonly largest: number;
  /** Changes of logic operator on the way down. */
  readonly depth: number;
  /** Defines on the way down. */
  readonly chain: number;
  /** Its outermost logic operator. */
  readonly top?: string;
}

const operandCount = (node: Expression): number =>
  nodesOf(node).filter((each) => childrenOf(each).length === 0).length;

const measures = new WeakMap<Clause, Measure>();

function measureAfresh(clause: Clause): Measure {
  if (clause.kind === 'leaf') {
    const operands = clause.leaf.expression ? operandCount(clause.leaf.expression) : 1;
    return { leaves: 1, operands, largest: operands, depth: 0, chain: 0 };
  }
  if (clause.kind === 'define') {
    const body = measure(clause.body);
    return { ...body, chain: body.chain + 1 };
  }
  let total: Measure = { leaves: 0, operands: 0, largest: 0, depth: 0, chain: 0 };
  for (const [i, operand] of subclausesOf(clause).map(measure).entries()) {
    const merges = operand.top === clause.kind && (clause.kind !== 'NOT' || i === 0);
    total = {
      leaves: total.leaves + operand.leaves,
      operands: total.operands + operand.operands,
      largest: Math.max(total.largest, operand.largest),
      depth: Math.max(total.depth, operand.depth + (merges ? 0 : 1)),
      chain: Math.max(total.chain, operand.chain),
      top: clause.kind,
    };
  }
  return total;
}

export function measure(clause: Clause): Measure {
  const known = measures.get(clause) ?? measureAfresh(clause);
  measures.set(clause, known);
  return known;
}

/** At most what the clause would measure with a test added to each of its leaves. */
export function measureNarrowed(clause: Clause, test: Expression): Measure {
  const size = measure(clause);
  const added = operandCount(test);
  return { ...size, operands: size.operands + size.leaves * added, largest: size.largest + added };
}

/** How many operands the expression writes out to compare the fields of defines. */
export function narrowedOperands(
  maths: readonly { readonly feature: string; readonly node: Expression }[],
  bodyOf: (name: string) => Clause | undefined,
): number {
  return maths.reduce((sum, { feature, node }) => {
    const body = bodyOf(feature);
    return sum + (body ? measureNarrowed(body, node).operands : 0);
  }, 0);
}

/** The error for the first limit that the measure is past. */
export function pastLimit(size: Measure, at: Span): Diagnostic | undefined {
  const written = 'With the defines it uses written out in place, this';
  if (size.operands > LIMITS.expandedOperands) {
    const message = `${written} is too large. The limit is ${formatCount(LIMITS.expandedOperands)} operands.`;
    return error('limit-expansion', at, message);
  }
  if (size.largest > LIMITS.operands) {
    const message = `${written} tests one result in too many ways. The limit is ${formatCount(LIMITS.operands)} operands.`;
    return error('limit-operands', at, message);
  }
  if (size.depth > LIMITS.logicDepth) {
    const message = `${written} is nested too deeply. The limit is ${LIMITS.logicDepth} levels of AND, OR and NOT.`;
    return error('limit-logic-depth', at, message);
  }
  if (size.chain <= LIMITS.defineChain) return undefined;
  const message = `This rests on too long a chain of defines. The limit is ${LIMITS.defineChain}.`;
  return error('limit-define-chain', at, message);
}
