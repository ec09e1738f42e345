import type { Clause } from '../plan/clause.ts';
import type { LogicOperator } from '../syntax/operators.ts';

/** How many rows a logic operator has, given those of the operands so far and of the next. */
export function joinCounts(kind: LogicOperator, left: number, right: number): number {
  switch (kind) {
    case 'OR':
      return left + right;
    case 'NOT':
      return right > 0 ? 0 : left;
    case 'AND':
      return left > 0 && right > 0 ? Math.max(left, right) : 0;
  }
}

/** How many rows `AT LEAST least OF` has, given those of its operands. */
export function atLeastCount(least: number, counts: readonly number[]): number {
  return counts.filter((count) => count > 0).length >= least ? Math.max(...counts) : 0;
}

/** Whether all combinations of a clause's operands are their product, and not their sum. */
export const MULTIPLIES: Readonly<Record<Clause['kind'], boolean>> = {
  AND: true,
  atLeast: true,
  OR: false,
  NOT: false,
  define: false,
  leaf: false,
  time: false,
  days: false,
};
