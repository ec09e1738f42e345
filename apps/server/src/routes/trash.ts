import * as api from '@nlpql/api';
import { NO_PATIENT_DATA } from '../http/audit.ts';
import { route, type Route } from '../http/route.ts';
import { emptyTrash, listTrash, restoreFromTrash } from '../workspace/trash.ts';
import type { Workspace } from '../workspace/workspace.ts';

export function trashRoutes(workspace: Workspace): Route[] {
  return [
    route(api.listTrash, NO_PATIENT_DATA, () => listTrash(workspace)),
    route(
      api.restoreFromTrash,
      {
        action: 'restore',
        of: (_, { kind, phenotype }) => ({ name: `${phenotype ?? 'Untitled'} (${kind})` }),
      },
      ({ params }) => restoreFromTrash(workspace, params.trashId),
    ),
    route(
      api.emptyTrash,
      { action: 'delete', of: (_, { deleted }) => ({ name: `${deleted} from the trash` }) },
      async ({ body }) => ({ deleted: await emptyTrash(workspace, body.trashIds) }),
    ),
  ];
}
