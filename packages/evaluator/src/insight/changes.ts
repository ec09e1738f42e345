import { resultLeavesOf } from '../plan/clause.ts';
import type { Clause } from '../plan/clause.ts';
import { allOf, formulaOf } from '../plan/formula.ts';
import type { Formula } from '../plan/formula.ts';
import { opened } from '../plan/timed.ts';
import type { LogicOperator } from '../syntax/operators.ts';
import { meaningOf } from './fingerprint.ts';

export type Movement = 'gained' | 'lost' | 'kept';

/** Who is in only the later cohort, only the earlier one, and both. */
export function movements(before: Clause, after: Clause): Record<Movement, Formula> {
  const [was, is] = [formulaOf(before), formulaOf(after)];
  return {
    gained: allOf([is, { not: was }]),
    lost: allOf([was, { not: is }]),
    kept: allOf([was, is]),
  };
}

export type ClauseChange =
  | { readonly kind: 'replaced'; readonly before: Clause; readonly after: Clause }
  | {
      readonly kind: 'added' | 'removed';
      readonly clause: Clause;
      readonly operator: LogicOperator;
    };

type Holds = (clause: Clause) => boolean;

const featuresOf = (clause: Clause): string[] =>
  resultLeavesOf(clause).map(({ feature }) => feature);

/** The operands that settle one side and have no equal on the other, each with its counterpart. */
function changedOperands(
  operator: LogicOperator,
  before: readonly Clause[],
  after: readonly Clause[],
  holds: Holds,
): ClauseChange[] {
  const settles = (clause: Clause): boolean => holds(clause) === (operator !== 'AND');
  const later = after.some(settles);
  if (later === before.some(settles)) return [];
  const [settled, other] = later ? [after, before] : [before, after];
  const meanings = new Set(settled.map(meaningOf));
  const spare = other.filter((clause) => !meanings.has(meaningOf(clause)));
  return settled.filter(settles).flatMap((clause): ClauseChange[] => {
    const features = new Set(featuresOf(clause));
    const partner = spare.find((each) => featuresOf(each).some((name) => features.has(name)));
    if (!partner) return [{ kind: later ? 'added' : 'removed', clause, operator }];
    return later ? changedClauses(partner, clause, holds) : changedClauses(clause, partner, holds);
  });
}

/** The operator that both sides share, or that one side has put round the other. */
function commonOperator(before: Clause, after: Clause): LogicOperator | undefined {
  const wraps = (outer: Clause, inner: Clause): LogicOperator | undefined => {
    if (!('operands' in outer) || outer.kind === 'atLeast') return undefined;
    if (outer.kind === inner.kind) return outer.kind;
    const first = outer.kind === 'NOT' ? outer.operands.slice(0, 1) : outer.operands;
    const meaning = meaningOf(inner);
    const found = first.some((operand) =>
      inner.kind === 'leaf'
        ? featuresOf(operand).includes(inner.leaf.feature)
        : meaningOf(operand) === meaning,
    );
    return found ? outer.kind : undefined;
  };
  return wraps(after, before) ?? wraps(before, after);
}

/** The smallest differences between two clauses that moved one group in or out. */
export function changedClauses(before: Clause, after: Clause, holds: Holds): ClauseChange[] {
  if (holds(before) === holds(after)) return [];
  const [was, is] = [opened(before), opened(after)];
  if (
    was.kind === 'atLeast' &&
    is.kind === 'atLeast' &&
    was.count.value === is.count.value &&
    was.operands.length === is.operands.length
  ) {
    const moved = holds(is);
    return is.operands.flatMap((operand, i) =>
      holds(operand) === moved ? changedClauses(was.operands[i] ?? operand, operand, holds) : [],
    );
  }
  const operator = commonOperator(was, is);
  if (!operator) return [{ kind: 'replaced', before: was, after: is }];
  const [old = [], fresh = []] = [was, is].map((clause) =>
    clause.kind === operator ? clause.operands : [clause],
  );
  if (operator !== 'NOT') return changedOperands(operator, old, fresh, holds);
  return [
    ...changedClauses(old[0] ?? was, fresh[0] ?? is, holds),
    ...changedOperands(operator, old.slice(1), fresh.slice(1), holds),
  ];
}
