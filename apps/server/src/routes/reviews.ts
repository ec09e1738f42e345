import * as api from '@nlpql/api';
import { route, type Route, type RouteInput } from '../http/route.ts';
import type { AuditTarget } from '../workspace/audit-log.ts';
import { groupsShown } from '../workspace/disclosure.ts';
import { reviewCsv } from '../workspace/review-csv.ts';
import { Reviews } from '../workspace/reviews.ts';
import type { Workspace } from '../workspace/workspace.ts';

type Caller = Pick<RouteInput<typeof api.getReview>, 'query' | 'user'>;

function targetOf(review: api.Review, ids?: readonly string[]): AuditTarget {
  const { job, define, context, draw, verdicts, superseded } = review;
  const shown = ids ?? [...draw.sample, ...verdicts, ...superseded].map(({ id }) => id).sort();
  return { job, name: `review of ${define}`, ...groupsShown(context, shown) };
}

const WHOLE = {
  action: 'review',
  of: (_: unknown, review: api.Review) => targetOf(review),
} as const;
const ONE_VERDICT = {
  action: 'review',
  of: ({ body }: { body: { id: string } }, review: api.Review) => targetOf(review, [body.id]),
} as const;

export function reviewRoutes(workspace: Workspace): Route[] {
  /** The sign-in proxy's name for the user wins over any that is typed. */
  const reviewsFor = ({ query, user }: Caller, typed = query.reviewer ?? ''): Reviews =>
    new Reviews(workspace, { reviewer: user ?? typed, browser: query.browser });

  return [
    route(
      api.listReviews,
      { action: 'read', of: (_, { reviews }) => reviews.map((review) => targetOf(review)) },
      (input) => reviewsFor(input).list(input.query.phenotype ?? null, input.query.job),
    ),
    route(api.createReview, WHOLE, (input) => reviewsFor(input).recordDraw(input.body)),
    route(api.getReview, { ...WHOLE, action: 'read' }, (input) =>
      reviewsFor(input).get(input.params.id),
    ),
    route(api.updateReview, WHOLE, (input) =>
      reviewsFor(input).update(input.params.id, input.body),
    ),
    route(api.setVerdict, ONE_VERDICT, (input) =>
      reviewsFor(input, input.body.reviewer || undefined).setVerdict(input.params.id, input.body),
    ),
    route(api.clearVerdict, ONE_VERDICT, (input) =>
      reviewsFor(input).clearVerdict(input.params.id, input.body),
    ),
    route(api.adoptVerdicts, WHOLE, (input) =>
      reviewsFor(input).adoptVerdicts(input.params.id, input.body.from, input.body.ids),
    ),
    route(
      api.deleteReview,
      { action: 'delete', of: (_, { job, define }) => ({ job, name: `review of ${define}` }) },
      async (input) => {
        const { job, define } = await reviewsFor(input).get(input.params.id);
        return {
          job,
          define,
          trashId: await reviewsFor(input).delete(input.params.id, input.user),
        };
      },
    ),
    route(
      api.exportReview,
      { action: 'export', of: (_, file) => file.auditTarget },
      async (input) => {
        const review = await reviewsFor(input).get(input.params.id);
        const fileName = `${review.phenotype ?? 'Untitled'} ${review.define} review.csv`;
        return { fileName, content: reviewCsv(review), auditTarget: targetOf(review) };
      },
    ),
  ];
}
