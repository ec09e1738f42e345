import * as api from '@nlpql/api';
import { route, type Route } from '../http/route.ts';
import { reviewCsv } from '../workspace/review-csv.ts';
import {
  clearVerdict,
  deleteReview,
  getReview,
  listReviews,
  recordDraw,
  setVerdict,
} from '../workspace/reviews.ts';
import type { Workspace } from '../workspace/workspace.ts';

export function reviewRoutes(workspace: Workspace): Route[] {
  return [
    route(api.listReviews, ({ query }) =>
      listReviews(workspace, query.phenotype ?? null, query.job),
    ),
    route(api.createReview, ({ body }) => recordDraw(workspace, body)),
    route(api.getReview, ({ params }) => getReview(workspace, params.id)),
    route(api.setVerdict, ({ params, body }) => setVerdict(workspace, params.id, body)),
    route(api.clearVerdict, ({ params, body }) => clearVerdict(workspace, params.id, body.id)),
    route(api.deleteReview, async ({ params }) => {
      await deleteReview(workspace, params.id);
      return {};
    }),
    route(api.exportReview, async ({ params }) => {
      const review = await getReview(workspace, params.id);
      const fileName = `${review.phenotype ?? 'Untitled'} ${review.define} review.csv`;
      return { fileName, content: reviewCsv(review) };
    }),
  ];
}
