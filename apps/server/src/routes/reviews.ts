import * as api from '@nlpql/api';
import { NO_PATIENT_DATA } from '../http/audit.ts';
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
    route(api.listReviews, NO_PATIENT_DATA, ({ query }) =>
      listReviews(workspace, query.phenotype ?? null, query.job),
    ),
    route(api.createReview, NO_PATIENT_DATA, ({ body }) => recordDraw(workspace, body)),
    route(api.getReview, NO_PATIENT_DATA, ({ params }) => getReview(workspace, params.id)),
    route(api.setVerdict, NO_PATIENT_DATA, ({ params, body }) =>
      setVerdict(workspace, params.id, body),
    ),
    route(api.clearVerdict, NO_PATIENT_DATA, ({ params, body }) =>
      clearVerdict(workspace, params.id, body.id),
    ),
    route(api.deleteReview, NO_PATIENT_DATA, async ({ params }) => {
      await deleteReview(workspace, params.id);
      return {};
    }),
    route(api.exportReview, NO_PATIENT_DATA, async ({ params }) => {
      const review = await getReview(workspace, params.id);
      const fileName = `${review.phenotype ?? 'Untitled'} ${review.define} review.csv`;
      return { fileName, content: reviewCsv(review) };
    }),
  ];
}
