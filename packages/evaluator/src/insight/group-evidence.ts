import { passes } from '../memory/condition.ts';
import { leavesOf } from '../plan/clause.ts';
import type { Clause } from '../plan/clause.ts';
import { distinctLeaves, featureLeaf } from '../plan/leaf.ts';
import type { Leaf } from '../plan/leaf.ts';
import { GroupRows } from '../results/rows.ts';
import { fieldOf } from '../values.ts';
import type { StoredResult } from '../values.ts';

/** How many results of a leaf one group has, and the first of them. */
export interface LeafResults {
  readonly total: number;
  readonly results: readonly StoredResult[];
}

/** The leaves to fetch: the clauses' own, and each feature whole, to show what failed a test. */
export function evidenceLeaves(...clauses: readonly Clause[]): Leaf[] {
  return distinctLeaves(leavesOf(...clauses).flatMap((leaf) => [leaf, featureLeaf(leaf.feature)]));
}

/** What is known of one patient or document. Counts are exact; results may be only the first. */
export class GroupEvidence {
  readonly rows = new GroupRows((leaf) => this.of(leaf).total);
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
  readonly whole: Leaf;
  /** The clause's leaves on the feature. */
  readonly leaves: readonly Leaf[];
  /** Those of them whose results stand in rows. */
  readonly used: readonly Leaf[];
  readonly total: number;
}

/** The clause's features, from left to right. */
export function evidenceByFeature(clause: Clause, evidence: GroupEvidence): FeatureEvidence[] {
  const usedKeys = evidence.rows.usedLeaves(clause);
  const byFeature = new Map<string, Leaf[]>();
  for (const leaf of leavesOf(clause)) {
    byFeature.set(leaf.feature, [...(byFeature.get(leaf.feature) ?? []), leaf]);
  }
  return Array.from(byFeature, ([feature, leaves]) => {
    const whole = featureLeaf(feature);
    const used = leaves.filter(({ key }) => usedKeys.has(key));
    return { feature, whole, leaves, used, total: evidence.of(whole).total };
  });
}

export function resultUse(result: StoredResult, { leaves, used }: FeatureEvidence): Use {
  const has = ({ condition }: Leaf): boolean =>
    !condition || passes(condition, (field) => fieldOf(result, field));
  if (used.some(has)) return 'used';
  return leaves.some(has) ? 'unused' : 'failed';
}
