import * as api from '@nlpql/api';
import { route, type Route } from '../http/route.ts';
import { discardDraft, listDrafts, putDraft } from '../workspace/drafts.ts';
import type { Workspace } from '../workspace/workspace.ts';

export function draftRoutes(workspace: Workspace): Route[] {
  return [
    route(api.listDrafts, ({ query }) => listDrafts(workspace, query.phenotype ?? null)),
    route(api.putDraft, async ({ params, body }) => {
      const { source: _, ...receipt } = await putDraft(workspace, params.id, body);
      return receipt;
    }),
    route(api.discardDraft, async ({ params, query }) => {
      await discardDraft(workspace, params.id, query.revision);
      return {};
    }),
  ];
}
