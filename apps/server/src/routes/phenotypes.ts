import * as api from '@nlpql/api';
import { NO_PATIENT_DATA } from '../http/audit.ts';
import { route, type Route } from '../http/route.ts';
import { EXTENSION } from '../workspace/names.ts';
import {
  createPhenotype,
  deletePhenotype,
  duplicatePhenotype,
  getPhenotype,
  listPhenotypes,
  renamePhenotype,
  restorePhenotype,
  savePhenotype,
} from '../workspace/phenotypes.ts';
import { getVersion, listVersions } from '../workspace/versions.ts';
import type { Workspace } from '../workspace/workspace.ts';

export function phenotypeRoutes(workspace: Workspace): Route[] {
  return [
    route(api.listPhenotypes, NO_PATIENT_DATA, () => listPhenotypes(workspace)),
    route(api.createPhenotype, NO_PATIENT_DATA, ({ body, user }) =>
      createPhenotype(workspace, body, user),
    ),
    route(api.getPhenotype, NO_PATIENT_DATA, ({ params }) => getPhenotype(workspace, params.name)),
    route(api.savePhenotype, NO_PATIENT_DATA, ({ params, body, user }) =>
      savePhenotype(workspace, params.name, body, user),
    ),
    route(api.duplicatePhenotype, NO_PATIENT_DATA, ({ params, body, user }) =>
      duplicatePhenotype(workspace, params.name, body.name, user),
    ),
    route(api.renamePhenotype, NO_PATIENT_DATA, ({ params, body }) =>
      renamePhenotype(workspace, params.name, body.name),
    ),
    route(
      api.deletePhenotype,
      { action: 'delete', of: ({ params }) => ({ name: params.name }) },
      async ({ params, user }) => ({
        trashId: await deletePhenotype(workspace, params.name, user),
      }),
    ),
    route(
      api.undeletePhenotype,
      { action: 'restore', of: (_, { name }) => ({ name }) },
      ({ params }) => workspace.change(() => restorePhenotype(workspace.dir, params.trashId)),
    ),
    route(api.downloadPhenotype, NO_PATIENT_DATA, async ({ params }) => {
      const { name, source } = await getPhenotype(workspace, params.name);
      return { fileName: name + EXTENSION, content: source };
    }),
    route(api.listVersions, NO_PATIENT_DATA, ({ params }) => listVersions(workspace, params.name)),
    route(api.getVersion, NO_PATIENT_DATA, ({ params }) =>
      getVersion(workspace, params.name, params.version),
    ),
  ];
}
