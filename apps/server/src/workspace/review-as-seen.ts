import type { GivenVerdict, Review, Verdict } from '@nlpql/api';
import type { ReviewFile, StoredReview } from './review-files.ts';
import {
  isBy,
  type Reviewer,
  reviewerKey,
  standingVerdicts,
  type StoredVerdict,
} from './verdicts.ts';

/** In a blind review, others' verdicts do not leave the server. */
export function visibleTo(viewer: Reviewer, stored: StoredReview): StoredReview {
  if (!stored.blind) return stored;
  const own = (list: StoredVerdict[]): StoredVerdict[] => list.filter((each) => isBy(each, viewer));
  const { verdicts, superseded, revised } = stored;
  return { ...stored, verdicts: own(verdicts), superseded: own(superseded), revised: own(revised) };
}

/** Each reviewer's name by their key. Those who gave none are numbered. */
function namesOf(verdicts: readonly StoredVerdict[]): Map<string, string> {
  const typed = new Map(verdicts.map((each) => [reviewerKey(each), each.reviewer]));
  const unnamed = [...typed.keys()].filter((key) => typed.get(key) === '').sort();
  const standIn = (key: string): string =>
    unnamed.length > 1 ? `Unnamed reviewer ${unnamed.indexOf(key) + 1}` : 'Unnamed reviewer';
  return new Map(Array.from(typed, ([key, name]) => [key, name || standIn(key)]));
}

/** Whoever knew a browser's id could pass for its reviewer. */
function withoutBrowser(stored: StoredVerdict): GivenVerdict {
  const { browser: _, ...verdict } = stored;
  return verdict;
}

export function reviewAsSeenBy(viewer: Reviewer, { owner, id, stored }: ReviewFile): Review {
  const { verdicts, superseded, revised, earlierDraws, ...rest } = visibleTo(viewer, stored);
  const strata = new Map(stored.draw.sample.map((member) => [member.id, member.from]));
  const names = namesOf(stored.verdicts);
  const { standing, disputed } = standingVerdicts(verdicts);
  const placed = (each: StoredVerdict): Verdict => ({
    ...withoutBrowser(each),
    sampled: strata.get(each.id) ?? null,
  });
  const inSample = stored.verdicts.filter((each) => strata.has(each.id) && !each.settles);
  return {
    id,
    phenotype: owner.name,
    ...rest,
    earlierDraws: earlierDraws.map(({ source: _source, sample: _sample, ...draw }) => draw),
    verdicts: verdicts
      .filter((each) => standing.has(each))
      .map((each) => ({ ...placed(each), ...(disputed.has(each.id) && { disputed: true }) })),
    allVerdicts: verdicts.map((each) => ({
      ...placed(each),
      by: names.get(reviewerKey(each)) ?? '',
      own: isBy(each, viewer),
    })),
    reviewers: Array.from(names, ([key, name]) => ({
      name,
      own: key === reviewerKey(viewer),
      reviewed: inSample.filter((each) => reviewerKey(each) === key).length,
    })).sort((a, b) => a.name.localeCompare(b.name, 'en')),
    superseded: [...superseded, ...verdicts.filter((each) => !standing.has(each))].map(
      withoutBrowser,
    ),
    revised: revised.map(withoutBrowser),
  };
}
