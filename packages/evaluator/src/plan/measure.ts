import { LIMITS } from '../limits.ts';
import { error } from '../syntax/diagnostic.ts';
import type { Diagnostic, Span } from '../syntax/diagnostic.ts';
import { isLogic } from '../syntax/operators.ts';
import type { Expression } from '../syntax/tree.ts';
import { childrenOf, nodesOf } from '../syntax/walk.ts';
import { formatCount } from '../wording.ts';
import { isTimed, subclausesOf, visitClause } from './clause.ts';
import type { Clause } from './clause.ts';

/** How large a clause is with every define written out in place, found without doing so. */
interface Measure {
  readonly leaves: number;
  readonly operands: number;
  /** The operands of its largest leaf. */
  readonly largest: number;
  /** The operands of its largest time relation or `ON AT LEAST`, which is one leaf to a store. */
  readonly timed: number;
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

function measureOperands(clause: Clause): Measure {
  const merges = (operand: Measure, i: number): boolean =>
    isLogic(clause.kind) && operand.top === clause.kind && (clause.kind !== 'NOT' || i === 0);
  // The parser counts the days, or the quoted day, as one more operand.
  const own = Number(isTimed(clause) && subclausesOf(clause).length === 1);
  let total: Measure = { leaves: 0, operands: own, largest: 0, timed: 0, depth: 0, chain: 0 };
  for (const [i, operand] of subclausesOf(clause).map(measure).entries()) {
    total = {
      leaves: total.leaves + operand.leaves,
      operands: total.operands + operand.operands,
      largest: Math.max(total.largest, operand.largest),
      timed: Math.max(total.timed, operand.timed),
      depth: Math.max(total.depth, operand.depth + (merges(operand, i) ? 0 : 1)),
      chain: Math.max(total.chain, operand.chain),
      top: clause.kind,
    };
  }
  return total;
}

function measureTimed(clause: Clause): Measure {
  const size = measureOperands(clause);
  return { ...size, timed: size.operands };
}

function measureAfresh(clause: Clause): Measure {
  return visitClause<Measure>(clause, {
    leaf: ({ leaf }) => {
      const operands = leaf.expression ? operandCount(leaf.expression) : 1;
      return { leaves: 1, operands, largest: operands, timed: 0, depth: 0, chain: 0 };
    },
    define: ({ body }) => ({ ...measure(body), chain: measure(body).chain + 1 }),
    AND: measureOperands,
    OR: measureOperands,
    NOT: measureOperands,
    atLeast: measureOperands,
    time: measureTimed,
    days: measureTimed,
  });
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
  if (size.timed > LIMITS.operands) {
    const message = `${written} compares the days of too much at once. The limit is ${formatCount(LIMITS.operands)} operands.`;
    return error('limit-operands', at, message);
  }
  if (size.depth > LIMITS.logicDepth) {
    const message = `${written} is nested too deeply. The limit is ${LIMITS.logicDepth} levels of AND, OR, NOT and time.`;
    return error('limit-logic-depth', at, message);
  }
  if (size.chain <= LIMITS.defineChain) return undefined;
  const message = `This rests on too long a chain of defines. The limit is ${LIMITS.defineChain}.`;
  return error('limit-define-chain', at, message);
}
