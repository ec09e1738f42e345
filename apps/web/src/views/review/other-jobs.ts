import { adoptVerdicts, call, listGroups, MAX_PAGE } from '@nlpql/api';
import type { Review } from '@nlpql/api';
import { useQueries } from '@tanstack/react-query';
import { jobQuery, useJobKey } from '../../data/job-query.ts';
import type { Question } from '../../state/workbench.ts';
import { callerOf } from './reviewer.ts';
import { remember, useReviews } from './reviews.ts';

/** Verdicts from another job's review of this define, on ids that this job has too. */
export interface Offer {
  readonly from: Review;
  readonly ids: readonly string[];
}

/** Leaves out those who have, or have had, a verdict in `review`. */
export function useOffers(question: Question, review?: Review): Offer[] {
  const { job, context, define } = question;
  const key = useJobKey();
  const given = [...(review?.verdicts ?? []), ...(review?.superseded ?? [])];
  const judged = new Set(given.map(({ id }) => id));
  const sources = (useReviews(question, { everyJob: true }).data?.reviews ?? []).filter(
    (each) => each.job !== job && each.context === context && each.define === define.name,
  );
  const batches = sources.flatMap((from) =>
    Array.from({ length: Math.ceil(from.verdicts.length / MAX_PAGE) }, (_, i) => ({
      from,
      among: from.verdicts.slice(i * MAX_PAGE, (i + 1) * MAX_PAGE).map(({ id }) => id),
    })),
  );
  const answers = useQueries({
    queries: batches.map(({ among }) =>
      jobQuery(key, listGroups, { context, where: { all: [] }, among, limit: MAX_PAGE }),
    ),
  });
  return sources.flatMap((from) => {
    const ids = batches
      .flatMap((batch, i) => (batch.from === from ? (answers[i]?.data?.groups ?? []) : []))
      .flatMap(({ id }) => (judged.has(id) ? [] : id));
    return ids.length > 0 ? { from, ids } : [];
  });
}

export async function acceptOffer({ id }: Review, { from, ids }: Offer): Promise<void> {
  const query = callerOf();
  const body = { from: from.id, ids: [...ids] };
  await remember(await call(adoptVerdicts, { params: { id }, query, body }), query.reviewer);
}
