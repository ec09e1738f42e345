import { allOf } from '../plan/formula.ts';
import type { Formula } from '../plan/formula.ts';
import type { Distribution } from '../results/profile.ts';
import { coreOf, EVERYONE } from './branches.ts';
import type { Branch } from './branches.ts';
import type { OverlapCounter } from './overlap-counter.ts';
import { alternativesOf, funnelOf } from './funnel.ts';
import { withinBounds } from './thresholds.ts';
import type { ComparedQuantity, Threshold } from './thresholds.ts';

/** A clause that leaves nobody. */
export interface EmptyCause {
  /** Nobody satisfies it; or none of those who reach it do; or it excludes all who reach it. */
  readonly kind: 'unmatched' | 'lost' | 'excluded';
  readonly branch: Branch;
  readonly reached: Formula;
}

/** Why nobody satisfies a branch, down to the innermost clauses at fault. None if somebody does. */
export function emptyCauses(branch: Branch, counter: OverlapCounter): EmptyCause[] {
  if (counter.count(branch.where) > 0) return [];
  const alternatives = alternativesOf(branch);
  if (alternatives.length > 0) return alternatives.flatMap((each) => emptyCauses(each, counter));
  const core = coreOf(branch);
  if (core.join === 'atLeast') return [{ kind: 'unmatched', branch: core, reached: EVERYONE }];
  const steps = funnelOf(branch);
  const unmatched = steps.filter(
    (step) =>
      !step.excluded &&
      (step.branch.path !== core.path || !core.compound) &&
      counter.count(step.passes) === 0,
  );
  if (unmatched.length > 0) {
    return unmatched.flatMap((step) =>
      step.branch.clause.kind === 'leaf'
        ? [{ kind: 'unmatched', branch: step.branch, reached: EVERYONE }]
        : emptyCauses(step.branch, counter),
    );
  }
  const last = steps.find(({ remaining }) => counter.count(remaining) === 0);
  if (!last) return [];
  return [
    { kind: last.excluded ? 'excluded' : 'lost', branch: last.branch, reached: last.reached },
  ];
}

interface NearestValue {
  readonly side: 'below' | 'above';
  readonly threshold: Threshold;
  readonly value: number;
  /** Those asked about who have that value. */
  readonly where: Formula;
  readonly count: number;
}

/**
 * For each threshold, the closest value on its failing side that any of `among` has. It bisects
 * the job's values, so it asks for a dozen counts and reads no evidence.
 */
export async function nearestValues(
  compared: ComparedQuantity,
  values: Distribution,
  among: Formula,
  countOf: (where: Formula) => Promise<number>,
): Promise<NearestValue[]> {
  const search = async (threshold: Threshold, side: 'below' | 'above'): Promise<NearestValue[]> => {
    const sign = side === 'below' ? -1 : 1;
    const candidates = values
      .map(([value]) => value)
      .filter((value) => sign * (value - threshold.value) >= 0 && !compared.accepts(value))
      .sort((a, b) => sign * (a - b));
    const [closest = 0] = candidates;
    let found: NearestValue[] = [];
    // The closest candidate is often the answer, so it is tried first.
    for (let [low, high, i] = [0, candidates.length, 0]; low < high; i = (low + high) >>> 1) {
      const value = candidates[i] ?? 0;
      const range = withinBounds(compared, [
        { operator: '>=', value: Math.min(value, closest) },
        { operator: '<=', value: Math.max(value, closest) },
      ]);
      const where = allOf([among, range]);
      const count = await countOf(where);
      if (count === 0) low = i + 1;
      else [high, found] = [i, [{ side, threshold, value, where, count }]];
    }
    return found;
  };
  const searches = compared.thresholds.flatMap((threshold) => {
    const { value, operator } = threshold;
    const nudge = Math.max(Math.abs(value) * 1e-12, Number.MIN_VALUE);
    const sides = (['below', 'above'] as const).filter(
      (side) => !compared.accepts(side === 'below' ? value - nudge : value + nudge),
    );
    // In a range that nothing can satisfy, both sides of both ends fail.
    const own = operator.startsWith('>') ? 'below' : 'above';
    const sought = sides.length === 2 && operator !== '==' ? ([own] as const) : sides;
    return sought.map((side) => search(threshold, side));
  });
  return (await Promise.all(searches)).flat();
}
