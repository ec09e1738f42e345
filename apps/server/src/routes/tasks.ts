import * as api from '@nlpql/api';
import { catalogWithSizes } from '../engine/catalog.ts';
import type { Engine } from '../engine/engine.ts';
import { listMentions, suggestionsFor } from '../engine/mentions.ts';
import { runTasks } from '../engine/tasks.ts';
import { route, type Route } from '../http/route.ts';
import type { TaskProgress } from '../notes/tasks/task-runner.ts';
import { groupsShown } from '../workspace/disclosure.ts';
import { whileWorking } from './progress-lines.ts';

export function taskRoutes(engine: Engine): Route[] {
  return [
    route(
      api.runTasks,
      // The catalog quotes a sentence of each feature, with no word of whose it is.
      { action: 'read', of: (_, line) => ('catalog' in line ? {} : undefined) },
      async function* ({ params, body, signal }) {
        let progress: TaskProgress | undefined;
        const onProgress = (latest: TaskProgress): void => void (progress = latest);
        const running = runTasks(await engine.job(params.job), body.source, { signal, onProgress });
        const { job, tasks } = yield* whileWorking(running, () => progress);
        yield { tasks, catalog: await catalogWithSizes(job, signal) };
      },
    ),
    route(
      api.listMentions,
      {
        action: 'read',
        of: (_, { mentions }) =>
          groupsShown(
            'patient',
            mentions.map(({ note }) => note.subject),
          ),
      },
      async ({ params, body, signal }) => listMentions(await engine.job(params.job), body, signal),
    ),
    route(api.suggestTerms, { action: 'read' }, async ({ params, body, signal }) =>
      suggestionsFor(await engine.job(params.job), body, signal),
    ),
  ];
}
