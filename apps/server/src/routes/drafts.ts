import * as api from '@nlpql/api';
import { NO_PATIENT_DATA } from '../http/audit.ts';
import { route, type Route } from '../http/route.ts';
import { discardDraft, listDrafts, putDraft } from '../workspace/drafts.ts';
import type { Workspace } from '../workspace/workspace.ts';

export function draftRoutes(workspace: Workspace): Route[] {
  return [
    route(api.listDrafts, NO_PATIENT_DATA, ({ query, user }) =>
      listDrafts(workspace, query.phenotype ?? null, { author: user, browser: query.browser }),
    ),
    route(api.putDraft, NO_PATIENT_DATA, async ({ params, body, user }) => {
      const { source: _, ...receipt } = await putDraft(workspace, params.id, body, user);
      return receipt;
    }),
    route(api.discardDraft, NO_PATIENT_DATA, async ({ params, query, user }) => ({
      trashId: await discardDraft(workspace, params.id, { ...query, author: user }),
    })),
  ];
}
