import { Engine } from '../engine/engine.ts';
import type { CopySettings } from '../engine/live-jobs.ts';
import type { Route } from '../http/route.ts';
import type { Store } from '../stores/store.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { draftRoutes } from './drafts.ts';
import { exportRoutes } from './exports.ts';
import { importRoutes } from './imports.ts';
import { jobRoutes } from './jobs.ts';
import { noteRoutes } from './notes.ts';
import { phenotypeRoutes } from './phenotypes.ts';
import { queryRoutes } from './queries.ts';
import { reviewRoutes } from './reviews.ts';
import { taskRoutes } from './tasks.ts';
import { trashRoutes } from './trash.ts';

export interface Services {
  readonly store: Store;
  readonly workspace: Workspace;
  /** Whether results may be written into a job. */
  readonly allowWrite: boolean;
  /** Lets live counts on MongoDB come from memory. */
  readonly copies?: CopySettings;
}

export function allRoutes({ store, workspace, allowWrite, copies }: Services): Route[] {
  const engine = new Engine(store, copies);
  return [
    ...jobRoutes(engine, allowWrite),
    ...importRoutes(store, workspace.dir),
    ...queryRoutes(engine),
    ...taskRoutes(engine),
    ...noteRoutes(engine, workspace.dir),
    ...exportRoutes(engine, allowWrite),
    ...phenotypeRoutes(workspace),
    ...draftRoutes(workspace),
    ...reviewRoutes(workspace),
    ...trashRoutes(workspace),
  ];
}
