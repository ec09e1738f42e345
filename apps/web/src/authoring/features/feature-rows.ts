import { compareText } from '@nlpql/evaluator';
import type { FeatureProfile, FieldProfile } from '@nlpql/evaluator';

export interface FeatureRow {
  readonly feature: FeatureProfile;
  /** Absent in the feature's own row. */
  readonly field?: FieldProfile;
  readonly expanded?: boolean;
}

/** Measurements come first, and fields that are never filled last. */
function rank({ numbers, filled }: FieldProfile): number {
  if (filled === 0) return 2;
  return numbers > filled / 2 ? 0 : 1;
}

/**
 * The features by name, each followed by its fields if it is in `toggled`. A search keeps the
 * features that match, and those with a field that does, opened at that field unless toggled.
 */
export function featureRows(
  features: readonly FeatureProfile[],
  toggled: ReadonlySet<string>,
  search: string,
): FeatureRow[] {
  const wanted = search.trim().toLowerCase();
  const matches = ({ name }: { name: string }): boolean => name.toLowerCase().includes(wanted);
  return features
    .toSorted((a, b) => compareText(a.name.toLowerCase(), b.name.toLowerCase()))
    .flatMap((feature) => {
      const byName = matches(feature);
      const fields = (feature.fields ?? []).filter((field) => byName || matches(field));
      if (!byName && fields.length === 0) return [];
      const expanded = toggled.has(feature.name) === byName;
      const shown = expanded ? fields.toSorted((a, b) => rank(a) - rank(b)) : [];
      return [{ feature, expanded }, ...shown.map((field) => ({ feature, field }))];
    });
}
