import { call, listReviews } from '@nlpql/api';
import type { OutputOf, Review } from '@nlpql/api';
import { useQuery } from '@tanstack/react-query';
import type { UseQueryResult } from '@tanstack/react-query';
import { useSaved } from '../compare/saved.ts';
import { queryClient } from '../../data/client.ts';

type Reviews = OutputOf<typeof listReviews>;

/** The open phenotype's reviews on a job. */
export function useReviews(job: string): UseQueryResult<Reviews> {
  const phenotype = useSaved()?.name;
  return useQuery({
    queryKey: ['reviews', phenotype ?? null, job],
    queryFn: ({ signal }) => call(listReviews, { query: { phenotype, job } }, { signal }),
    // Saving or renaming a phenotype moves its reviews, so an unused list is not worth keeping.
    gcTime: 0,
  });
}

/** Puts the server's answer to a change in place of what is cached. */
export async function remember(review: Review): Promise<void> {
  const queryKey = ['reviews', review.phenotype, review.job];
  // A list that was asked for before the change must not arrive after it.
  if (queryClient.getQueryData(queryKey)) await queryClient.cancelQueries({ queryKey });
  queryClient.setQueryData<Reviews>(
    queryKey,
    (old) =>
      old && { ...old, reviews: [review, ...old.reviews.filter(({ id }) => id !== review.id)] },
  );
}

export function refreshReviews(): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: ['reviews'] });
}

/** The sample in the order drawn, then everyone else who has a verdict. */
export function membersOf({ draw, verdicts }: Review): string[] {
  const others = verdicts.filter(({ sampled }) => sampled === null).map(({ id }) => id);
  return [...draw.sample.map(({ id }) => id), ...others.sort()];
}
