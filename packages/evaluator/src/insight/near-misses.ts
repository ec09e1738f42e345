import type { Formula } from '../plan/formula.ts';
import type { Branch } from './branches.ts';
import { alternativesOf, criteriaOf, runsOf } from './funnel.ts';
import type { Criterion } from './funnel.ts';

interface NearMiss extends Criterion {
  /** Who is out, fails this criterion, and passes all the others beside it. */
  readonly where: Formula;
  /** The alternative that it is a criterion of, when the define is an `OR`. */
  readonly within?: Branch;
}

function missesWithin(branch: Branch, root: Branch): NearMiss[] {
  const criteria = criteriaOf(branch);
  if (criteria.length < 2)
    return alternativesOf(branch).flatMap((each) => missesWithin(each, root));
  const out = branch === root ? [] : [{ not: root.where }];
  const run = runsOf(criteria);
  return criteria.map((missed, i) => ({
    ...missed,
    where: { all: [...run(0, i), missed.fails, ...run(i + 1, criteria.length), ...out] },
    within: branch === root ? undefined : branch,
  }));
}

/** Who fails by exactly one clause, by clause. With one criterion there is no such thing as near. */
export function nearMissesOf(root: Branch): NearMiss[] {
  return missesWithin(root, root);
}
