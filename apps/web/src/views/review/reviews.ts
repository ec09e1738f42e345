import { call, listReviews, updateReview } from '@nlpql/api';
import type { OutputOf, Review } from '@nlpql/api';
import { useQuery } from '@tanstack/react-query';
import type { UseQueryResult } from '@tanstack/react-query';
import { useCallback } from 'react';
import { PHENOTYPES, staysOpen } from '../../authoring/phenotypes/lists.ts';
import { queryClient } from '../../data/client.ts';
import type { Question } from '../../state/workbench.ts';
import { useSaved } from '../compare/saved.ts';
import { underCurrentNames } from './renamed-define.ts';
import { callerOf, useReviewer } from './reviewer.ts';

const POLL_INTERVAL_MS = 4000;
const REVIEWS = [PHENOTYPES, 'reviews'];

type Reviews = OutputOf<typeof listReviews>;

interface ReviewsOptions {
  /** Keeps asking, so that other reviewers' verdicts appear. */
  readonly poll?: boolean;
  readonly everyJob?: boolean;
}

/** The open phenotype's reviews on the job, each under the name that its define has in the text. */
export function useReviews(
  question: Question,
  { poll, everyJob }: ReviewsOptions = {},
): UseQueryResult<Reviews> {
  const phenotype = useSaved()?.name ?? null;
  const reviewer = useReviewer();
  const job = everyJob ? undefined : question.job;
  const { defines } = question.compilation;
  return useQuery<Reviews>({
    queryKey: [...REVIEWS, phenotype, job, reviewer],
    queryFn: async ({ signal }) => {
      if (!(await staysOpen(phenotype))) return { reviews: [], damaged: [] };
      const query = { phenotype: phenotype ?? undefined, job, ...callerOf(reviewer) };
      return call(listReviews, { query }, { signal });
    },
    select: useCallback(
      (all: Reviews) => ({ ...all, reviews: underCurrentNames(all.reviews, defines) }),
      [defines],
    ),
    placeholderData: (last, query) =>
      query?.queryKey[2] === phenotype && query.queryKey[3] === job ? last : undefined,
    ...(poll && { refetchInterval: POLL_INTERVAL_MS }),
    // Saving or renaming a phenotype moves its reviews, so an unused list is not worth keeping.
    gcTime: 0,
  });
}

export function reviewOf(
  { define, context }: Question,
  reviews: readonly Review[],
): Review | undefined {
  return reviews.find((review) => review.define === define.name && review.context === context);
}

/** Puts the server's answer to a reviewer's change in place of what is cached. */
export async function remember(review: Review, reviewer: string): Promise<void> {
  const queryKey = [...REVIEWS, review.phenotype, review.job, reviewer];
  if (!queryClient.getQueryData(queryKey)) {
    await queryClient.cancelQueries({ queryKey: REVIEWS });
    return refreshReviews();
  }
  // A list that was asked for before the change must not arrive after it.
  await queryClient.cancelQueries({ queryKey });
  queryClient.setQueryData<Reviews>(
    queryKey,
    (old) =>
      old && { ...old, reviews: [review, ...old.reviews.filter(({ id }) => id !== review.id)] },
  );
}

export async function changeReview(
  { id }: Review,
  body: { define?: string; blind?: boolean },
): Promise<void> {
  const query = callerOf();
  await remember(await call(updateReview, { params: { id }, query, body }), query.reviewer);
}

export function refreshReviews(): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: REVIEWS });
}

/** The sample in the order drawn, then everyone else who has a verdict. */
export function membersOf({ draw, verdicts }: Review): string[] {
  const others = verdicts.filter(({ sampled }) => sampled === null).map(({ id }) => id);
  return [...draw.sample.map(({ id }) => id), ...others.sort()];
}
