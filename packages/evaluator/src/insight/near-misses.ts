import { isTimed } from '../plan/clause.ts';
import type { Formula } from '../plan/formula.ts';
import { childrenOn, coreOf } from './branches.ts';
import type { Branch } from './branches.ts';
import { alternativesOf, criteriaOf, criterionOf, runsOf } from './funnel.ts';
import type { Criterion } from './funnel.ts';

interface NearMiss extends Criterion {
  /** Who is out, fails this criterion, and passes all the others beside it. */
  readonly where: Formula;
  /** The alternative that it is a criterion of, when the define is an `OR`. */
  readonly within?: Branch;
}

function missesWithin(branch: Branch, root: Branch): NearMiss[] {
  const out = branch === root ? [] : [{ not: root.where }];
  const within = branch === root ? undefined : branch;
  const core = coreOf(branch);
  if ('of' in core.where && core.where.atLeast > 1) {
    const oneShort = [{ ...core.where, atLeast: core.where.atLeast - 1 }, { not: root.where }];
    return childrenOn(core).map((child) => {
      const missed = criterionOf(child, false);
      return { ...missed, where: { all: [...oneShort, missed.fails] }, within };
    });
  }
  const criteria = criteriaOf(branch);
  if (criteria.length < 2)
    return alternativesOf(branch).flatMap((each) => missesWithin(each, root));
  const run = runsOf(criteria);
  const misses = criteria.map((missed, i) => ({
    ...missed,
    where: { all: [...run(0, i), missed.fails, ...run(i + 1, criteria.length), ...out] },
    within,
  }));
  // Nobody passes a timed clause and lacks one of its sides.
  return core.compound && isTimed(core.compound) ? misses.slice(-1) : misses;
}

/** Who fails by exactly one clause, by clause. With one criterion there is no such thing as near. */
export function nearMissesOf(root: Branch): NearMiss[] {
  return missesWithin(root, root);
}
