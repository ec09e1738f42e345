import type { Judgement } from './review-estimates.ts';

/** How a definition stands against the verdicts. Each list holds ids. */
export interface Agreement {
  readonly agreed: readonly string[];
  /** Cases that it leaves out, and that an earlier definition kept. */
  readonly lost: readonly string[];
  /** Non-cases that it keeps, and that an earlier definition left out. */
  readonly admitted: readonly string[];
  /** Cases that no definition kept. */
  readonly stillOut: readonly string[];
  /** Non-cases that every definition kept. */
  readonly stillIn: readonly string[];
}

/**
 * Sorts the cases and non-cases by who is in the cohort `now` and who was in `earlier` ones. A
 * disagreement is a regression only if an earlier definition had it right.
 */
export function agreementOf(
  verdicts: readonly { readonly id: string; readonly verdict: Judgement }[],
  now: ReadonlySet<string>,
  earlier: readonly ReadonlySet<string>[],
): Agreement {
  const lists: Record<keyof Agreement, string[]> = {
    agreed: [],
    lost: [],
    admitted: [],
    stillOut: [],
    stillIn: [],
  };
  for (const { id, verdict } of verdicts) {
    if (verdict === 'unsure') continue;
    const isCase = verdict === 'case';
    const right = (cohort: ReadonlySet<string>): boolean => cohort.has(id) === isCase;
    if (right(now)) lists.agreed.push(id);
    else if (earlier.some(right)) lists[isCase ? 'lost' : 'admitted'].push(id);
    else lists[isCase ? 'stillOut' : 'stillIn'].push(id);
  }
  return lists;
}
