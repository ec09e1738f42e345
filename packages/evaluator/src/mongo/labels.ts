import { aliasMaker } from '../analysis/classify.ts';
import { isTimed, leavesUnder, resultLeavesUnder } from '../plan/clause.ts';
import type { Leaf } from '../plan/clause.ts';
import type { ResultLeaf } from '../plan/leaf.ts';
import { ConditionWriter } from './condition.ts';
import { singleValue } from './guards.ts';
import { bind, literal } from './pipeline.ts';
import type { Json } from './pipeline.ts';

/** How a pipeline marks each result with the leaves it satisfies. */
export interface Labelling {
  /** By the leaf's key: a feature's own name, or `m0`, `m1`, ... */
  readonly labels: ReadonlyMap<string, string>;
  readonly features: readonly string[];
  /** A result can satisfy several leaves, so `expression` gives a list of labels and nulls. */
  readonly several: boolean;
  /** The result's label, or null. */
  readonly expression: Json;
}

export const FEATURE = singleValue('$nlpql_feature');

/** With `everyFeature`, the results may also be of features that no leaf names. */
export function labelling(asked: readonly Leaf[], everyFeature = false): Labelling {
  const leaves = resultLeavesUnder(asked);
  const byFeature = new Map<string, ResultLeaf[]>();
  for (const leaf of leaves) {
    if (!byFeature.get(leaf.feature)?.push(leaf)) byFeature.set(leaf.feature, [leaf]);
  }
  const nextAlias = aliasMaker((name) => byFeature.has(name));
  const labels = new Map(
    leaves.map((leaf) => [leaf.key, leaf.condition ? nextAlias() : leaf.feature]),
  );
  for (const { key } of leavesUnder(asked).filter(isTimed)) labels.set(key, nextAlias());
  const several = byFeature.size < leaves.length;
  const shaped = (each: Json[]): Json => (several ? each : (each[0] ?? null));

  const plain: Json[] = [];
  const branches: Json[] = [];
  for (const [feature, own] of byFeature) {
    if (own.every(({ condition }) => !condition)) {
      plain.push(literal(feature));
      continue;
    }
    const writer = new ConditionWriter();
    const marks = own.map(({ key, condition }) => {
      const label = literal(labels.get(key) ?? key);
      return condition ? { $cond: [writer.condition(condition), label, null] } : label;
    });
    branches.push({
      case: { $eq: ['$$feature', literal(feature)] },
      then: writer.withFields(shaped(marks)),
    });
  }

  const common = { labels, features: [...byFeature.keys()], several };
  if (branches.length === 0 && !several) return { ...common, expression: FEATURE };
  const own = everyFeature
    ? { $cond: [{ $in: ['$$feature', plain] }, '$$feature', null] }
    : '$$feature';
  const choice =
    branches.length > 0 ? { $switch: { branches, default: shaped([own]) } } : shaped([own]);
  return { ...common, expression: bind({ feature: FEATURE }, choice) };
}

/** Reads what `expression` gave back as positions in `leaves`. */
export function labelReader(leaves: readonly Leaf[]): (value: unknown) => number[] {
  const { labels, several } = labelling(leaves);
  const positions = new Map<unknown, number[]>();
  for (const [i, { key }] of leaves.entries()) {
    positions.set(labels.get(key), [...(positions.get(labels.get(key)) ?? []), i]);
  }
  return (value) =>
    [...new Set<unknown>(several && Array.isArray(value) ? value : [value])].flatMap(
      (label) => positions.get(label) ?? [],
    );
}
