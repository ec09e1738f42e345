import * as api from '@nlpql/api';
import { catalogWithSizes, notesProfileOf } from '../engine/catalog.ts';
import type { Engine } from '../engine/engine.ts';
import { fieldReport, overviewOf } from '../engine/job-profile.ts';
import { withTasks } from '../engine/tasks.ts';
import { Failure } from '../errors.ts';
import { NO_PATIENT_DATA } from '../http/audit.ts';
import { route, type Route } from '../http/route.ts';
import { VERSION } from '../version.ts';

/** A sample sentence or a field's common texts, with no word of whose they are. */
const QUOTES_RESULTS = { action: 'read' } as const;

export function jobRoutes(engine: Engine, allowWrite: boolean): Route[] {
  const { store } = engine;
  return [
    route(api.getServer, NO_PATIENT_DATA, () => ({
      version: VERSION,
      store: store.kind,
      namespace: store.namespace,
      allowWrite,
    })),
    route(api.listJobs, NO_PATIENT_DATA, () => store.jobs()),
    route(api.getJob, NO_PATIENT_DATA, async ({ params, signal }) => {
      const job = await engine.liveJob(params.job);
      return { ...(await overviewOf(job, signal)), notes: await notesProfileOf(job, signal) };
    }),
    route(api.getJobVersion, NO_PATIENT_DATA, async ({ params }) => ({
      version: (await engine.job(params.job)).version,
    })),
    route(api.refreshJob, NO_PATIENT_DATA, async ({ params }) => ({
      version: (await engine.refresh(params.job)).version,
    })),
    route(api.getCatalog, QUOTES_RESULTS, async ({ params, signal }) =>
      catalogWithSizes(await engine.liveJob(params.job), signal),
    ),
    route(api.getField, QUOTES_RESULTS, async ({ params, body, signal }) =>
      fieldReport(
        await withTasks(await engine.job(params.job), body.tasks, { signal }),
        body,
        signal,
      ),
    ),
    route(api.renameJob, NO_PATIENT_DATA, async ({ params, body }) => {
      await store.renameJob(params.job, body.name);
      return {};
    }),
    route(api.deleteJob, { action: 'delete' }, async ({ params }) => {
      await store.deleteJob(params.job);
      return {};
    }),
    route(api.getIndex, NO_PATIENT_DATA, async ({ params }) => {
      await store.open(params.job);
      return {
        advised: (await store.indexes?.advised()) ?? false,
        command: store.indexes?.command,
      };
    }),
    route(api.createIndex, NO_PATIENT_DATA, async () => {
      if (!store.indexes) throw new Failure('usage', 'The embedded store needs no index.');
      return { created: await store.indexes.create(), command: store.indexes.command };
    }),
  ];
}
