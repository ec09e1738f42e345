import * as api from '@nlpql/api';
import { route, type Route } from '../http/route.ts';
import { EXTENSION } from '../workspace/names.ts';
import {
  createPhenotype,
  deletePhenotype,
  duplicatePhenotype,
  getPhenotype,
  listPhenotypes,
  renamePhenotype,
  savePhenotype,
  undeletePhenotype,
} from '../workspace/phenotypes.ts';
import { getVersion, listVersions } from '../workspace/versions.ts';
import type { Workspace } from '../workspace/workspace.ts';

export function phenotypeRoutes(workspace: Workspace): Route[] {
  return [
    route(api.listPhenotypes, () => listPhenotypes(workspace)),
    route(api.createPhenotype, ({ body }) => createPhenotype(workspace, body)),
    route(api.getPhenotype, ({ params }) => getPhenotype(workspace, params.name)),
    route(api.savePhenotype, ({ params, body }) => savePhenotype(workspace, params.name, body)),
    route(api.duplicatePhenotype, ({ params, body }) =>
      duplicatePhenotype(workspace, params.name, body.name),
    ),
    route(api.renamePhenotype, ({ params, body }) =>
      renamePhenotype(workspace, params.name, body.name),
    ),
    route(api.deletePhenotype, async ({ params }) => ({
      trashId: await deletePhenotype(workspace, params.name),
    })),
    route(api.undeletePhenotype, ({ params }) => undeletePhenotype(workspace, params.trashId)),
    route(api.downloadPhenotype, async ({ params }) => {
      const { name, source } = await getPhenotype(workspace, params.name);
      return { fileName: name + EXTENSION, content: source };
    }),
    route(api.listVersions, ({ params }) => listVersions(workspace, params.name)),
    route(api.getVersion, ({ params }) => getVersion(workspace, params.name, params.version)),
  ];
}
