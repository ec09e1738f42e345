import { isTimed } from '../plan/clause.ts';
import type { Leaf } from '../plan/clause.ts';
import { conditionFields } from '../plan/condition.ts';
import type { Condition } from '../plan/condition.ts';
import type { ResultLeaf } from '../plan/leaf.ts';
import { valueKeys, resultPasses, resultTest } from './condition.ts';
import type { Counting } from './matches.ts';
import { NO_GROUP } from './table.ts';
import type { FeatureTable } from './table.ts';
import { timedGroupsOf } from './timed.ts';

/** The results of one feature that satisfy just these leaves. */
interface LeafSetResults {
  /** Positions among the leaves that were asked about. */
  readonly leaves: readonly number[];
  /** The group of each result. */
  readonly groups: Uint32Array;
}

const TESTS_BETWEEN_CHECKPOINTS = 10_000;

/** For each result, a number that stands for the leaves it satisfies; and the leaves for each number. */
function leafSetsOfResults(
  table: FeatureTable,
  leaves: ReadonlyMap<number, ResultLeaf>,
  checkpoint?: () => void,
): { leafSetOf: Uint32Array; leafSets: number[][] } {
  const fields = [...leaves.values()].flatMap(({ condition }) =>
    condition ? conditionFields(condition) : [],
  );
  const shared = valueKeys([...new Set(fields)], table);
  const testOf = (condition: Condition): ((result: number) => boolean) =>
    shared ? (result) => resultPasses(condition, table, result) : resultTest(condition, table);
  const tests = [...leaves].map(([position, { condition }]) => ({
    position,
    test: condition && testOf(condition),
  }));
  const leafSets: number[][] = [[]];
  const numbers = new Map([['', 0]]);
  let done = 0;
  const work = (result: number): number => {
    if ((done += tests.length) >= TESTS_BETWEEN_CHECKPOINTS) {
      done = 0;
      checkpoint?.();
    }
    const passed = tests
      .filter(({ test }) => test?.(result) ?? true)
      .map(({ position }) => position);
    const key = passed.join();
    if (!numbers.has(key)) numbers.set(key, leafSets.push(passed) - 1);
    return numbers.get(key) ?? 0;
  };

  const leafSetOf = new Uint32Array(table.size);
  if (!shared) return { leafSetOf: leafSetOf.map((_, result) => work(result)), leafSets };
  // One more than the leaf set, so that zero is a combination not yet met.
  const memo = new Uint32Array(shared.combinations);
  for (let result = 0; result < leafSetOf.length; result++)
    leafSetOf[result] = (memo[shared.keys[result] ?? 0] ||= work(result) + 1) - 1;
  return { leafSetOf, leafSets };
}

function leafSetsOfFeature(
  { context, checkpoint }: Counting,
  table: FeatureTable,
  leaves: ReadonlyMap<number, ResultLeaf>,
): LeafSetResults[] {
  const groups = table.groups[context];
  if ([...leaves.values()].every(({ condition }) => !condition))
    return [{ leaves: [...leaves.keys()], groups }];
  const { leafSetOf, leafSets } = leafSetsOfResults(table, leaves, checkpoint);
  const sizes = new Uint32Array(leafSets.length);
  for (let result = 0; result < leafSetOf.length; result++) {
    const leafSet = leafSetOf[result] ?? 0;
    sizes[leafSet] = (sizes[leafSet] ?? 0) + 1;
  }
  let end = 0;
  const next = sizes.map((size) => (end += size) - size);
  const sorted = new Uint32Array(groups.length);
  const parts = leafSets.map((each, leafSet) => ({
    leaves: each,
    groups: sorted.subarray(next[leafSet], (next[leafSet] ?? 0) + (sizes[leafSet] ?? 0)),
  }));
  for (let result = 0; result < leafSetOf.length; result++) {
    const leafSet = leafSetOf[result] ?? 0;
    const at = next[leafSet] ?? 0;
    sorted[at] = groups[result] ?? NO_GROUP;
    next[leafSet] = at + 1;
  }
  return parts.slice(1);
}

/** Sorts the results by the set of leaves that they satisfy, in one pass over each feature however many leaves it has. */
export function* resultsByLeafSet(
  grouping: Counting,
  leaves: readonly Leaf[],
): Generator<LeafSetResults> {
  const byFeature = new Map<string, Map<number, ResultLeaf>>();
  for (const [position, leaf] of leaves.entries()) {
    if (isTimed(leaf)) yield { leaves: [position], groups: timedGroupsOf(grouping, leaf) };
    else
      byFeature.set(
        leaf.feature,
        (byFeature.get(leaf.feature) ?? new Map<number, ResultLeaf>()).set(position, leaf),
      );
  }
  for (const [feature, own] of byFeature) {
    grouping.checkpoint?.();
    const table = grouping.job.features.get(feature);
    if (table) yield* leafSetsOfFeature(grouping, table, own);
  }
}
