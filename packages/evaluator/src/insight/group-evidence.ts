import { passes } from '../memory/condition.ts';
import { isTimed, leavesOf, resultLeavesOf } from '../plan/clause.ts';
import type { Clause, Leaf } from '../plan/clause.ts';
import { distinctLeaves, featureLeaf } from '../plan/leaf.ts';
import type { ResultLeaf } from '../plan/leaf.ts';
import { GroupRows } from '../results/rows.ts';
import type { TimeDetails } from '../results/timed-evidence.ts';
import { fieldOf, resultId } from '../values.ts';
import type { StoredResult } from '../values.ts';

/** How many results of a leaf one group has, and the first of them. */
export interface LeafResults {
  readonly total: number;
  readonly results: readonly StoredResult[];
  /** For a timed leaf, whose `results` are the first of each row. */
  readonly time?: TimeDetails;
}

/** The leaves to fetch: the clauses' own, and each feature whole, to show what failed a test. */
export function evidenceLeaves(...clauses: readonly Clause[]): Leaf[] {
  return distinctLeaves(
    leavesOf(...clauses).flatMap((leaf): Leaf[] =>
      isTimed(leaf) ? [leaf] : [leaf, featureLeaf(leaf.feature)],
    ),
  );
}

/** What is known of one patient or document. Counts are exact; results may be only the first. */
export class GroupEvidence {
  readonly rows = new GroupRows({ countOf: (leaf) => this.of(leaf).total });
  private readonly byKey: ReadonlyMap<string, LeafResults | undefined>;

  constructor(leaves: readonly Leaf[], answers: readonly LeafResults[]) {
    this.byKey = new Map(leaves.map(({ key }, i) => [key, answers[i]]));
  }

  of({ key }: Leaf): LeafResults {
    const answer = this.byKey.get(key);
    if (!answer) throw new RangeError(`The evidence does not cover ${key}`);
    return answer;
  }

  covers(...clauses: readonly Clause[]): boolean {
    return evidenceLeaves(...clauses).every(({ key }) => this.byKey.has(key));
  }

  holds(clause: Clause): boolean {
    return this.rows.count(clause) > 0;
  }
}

/** A result stands in a row, or belongs to a leaf that gives no rows, or passes no leaf's test. */
export type Use = 'used' | 'unused' | 'failed';

/** One feature's part of a group's evidence. */
export interface FeatureEvidence {
  readonly feature: string;
  /** All the group's results of the feature. */
  readonly whole: ResultLeaf;
  /** The clause's leaves on the feature. */
  readonly leaves: readonly ResultLeaf[];
  /** Those of them whose results all stand in rows. */
  readonly used: readonly ResultLeaf[];
  /** The `_id`s of the results that stand in rows by way of a timed clause. */
  readonly timed: ReadonlySet<string>;
  readonly total: number;
}

/** The clause's features, from left to right. */
export function evidenceByFeature(clause: Clause, evidence: GroupEvidence): FeatureEvidence[] {
  const usedKeys = evidence.rows.usedLeaves(clause);
  const timed = new Set(
    leavesOf(clause).flatMap(
      (leaf) => (usedKeys.has(leaf.key) && evidence.of(leaf).time?.used) || [],
    ),
  );
  const byFeature = new Map<string, ResultLeaf[]>();
  for (const leaf of resultLeavesOf(clause)) {
    byFeature.set(leaf.feature, [...(byFeature.get(leaf.feature) ?? []), leaf]);
  }
  return Array.from(byFeature, ([feature, leaves]) => {
    const whole = featureLeaf(feature);
    const used = leaves.filter(({ key }) => usedKeys.has(key));
    return { feature, whole, leaves, used, timed, total: evidence.of(whole).total };
  });
}

export function resultUse(result: StoredResult, { leaves, used, timed }: FeatureEvidence): Use {
  const has = ({ condition }: ResultLeaf): boolean =>
    !condition || passes(condition, (field) => fieldOf(result, field));
  if (used.some(has) || timed.has(resultId(result))) return 'used';
  return leaves.some(has) ? 'unused' : 'failed';
}
