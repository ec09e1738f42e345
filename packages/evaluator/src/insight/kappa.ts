import type { Judgement } from './review-estimates.ts';

/** How two reviewers' verdicts compare, on the ids that both have judged. */
export interface ReviewerPair {
  readonly reviewers: readonly [string, string];
  readonly shared: number;
  readonly same: number;
  /** Cohen's kappa over the three verdicts. Undefined if both only ever gave one and the same. */
  readonly kappa: number | undefined;
}

type Verdicts = ReadonlyMap<string, Judgement>;

function compare(first: Verdicts, second: Verdicts): Omit<ReviewerPair, 'reviewers'> {
  const ids = [...first.keys()].filter((id) => second.has(id));
  const count = (verdicts: Verdicts, wanted: Judgement): number =>
    ids.filter((id) => verdicts.get(id) === wanted).length;
  const shared = ids.length;
  const same = ids.filter((id) => first.get(id) === second.get(id)).length;
  const byChance = [...new Set(first.values())].reduce(
    (sum, verdict) => sum + count(first, verdict) * count(second, verdict),
    0,
  );
  const room = shared ** 2 - byChance;
  return { shared, same, kappa: room === 0 ? undefined : (same * shared - byChance) / room };
}

/** Each pair of reviewers who have judged someone in common, the largest overlap first. */
export function reviewerPairs(
  verdicts: readonly { readonly id: string; readonly by: string; readonly verdict: Judgement }[],
): ReviewerPair[] {
  const byReviewer = new Map<string, Map<string, Judgement>>();
  for (const { id, by, verdict } of verdicts) {
    byReviewer.set(by, (byReviewer.get(by) ?? new Map<string, Judgement>()).set(id, verdict));
  }
  const all = [...byReviewer].sort(([a], [b]) => a.localeCompare(b, 'en'));
  return all
    .flatMap(([name, first], i) =>
      all.slice(i + 1).map(([other, second]) => ({
        reviewers: [name, other] as const,
        ...compare(first, second),
      })),
    )
    .filter(({ shared }) => shared > 0)
    .sort((a, b) => b.shared - a.shared);
}
