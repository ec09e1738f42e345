import type { TaskSpec } from '../spec.ts';

/** A note with none of these has no mention. Undefined if any note may have one. */
export function requiredTerms(spec: TaskSpec): readonly string[] | undefined {
  return spec.task === 'MeasurementFinder' && spec.terms.length === 0 ? undefined : spec.terms;
}

const TERM_LISTS = ['terms', 'excludedTerms', 'secondTerms'] as const;

/**
 * The terms that one of two specifications has and the other lacks. A note that holds none of
 * them has the same mentions under both. Undefined if they differ in more than terms.
 */
export function changedTerms(before: TaskSpec, after: TaskSpec): string[] | undefined {
  if (otherArguments(before) !== otherArguments(after)) return undefined;
  if (!requiredTerms(before) !== !requiredTerms(after)) return undefined;
  return TERM_LISTS.flatMap((list) => {
    const old = termsIn(before, list);
    const current = termsIn(after, list);
    return [...old, ...current].filter((term) => old.has(term) !== current.has(term));
  });
}

function termsIn(spec: TaskSpec, list: (typeof TERM_LISTS)[number]): Set<string> {
  if (list !== 'secondTerms') return new Set(spec[list]);
  return new Set(spec.task === 'TermProximityTask' ? spec.secondTerms : []);
}

function otherArguments(spec: TaskSpec): string {
  return JSON.stringify(
    Object.entries(spec)
      .filter(([key, value]) => value !== undefined && !TERM_LISTS.some((list) => list === key))
      .sort(([a], [b]) => (a < b ? -1 : 1)),
  );
}
