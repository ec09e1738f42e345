import * as api from '@nlpql/api';
import { leavesOfFile, mapFormula } from '@nlpql/evaluator';
import type { CachedJob } from '../engine/cached-job.ts';
import { clauseNamed, compileForJob, leafNamed } from '../engine/compile.ts';
import { countDefines, countOverlaps, countUndated } from '../engine/counts.ts';
import type { Engine } from '../engine/engine.ts';
import { evidenceOf } from '../engine/evidence.ts';
import { drawSample, listGroups } from '../engine/groups.ts';
import { listRows } from '../engine/rows.ts';
import { withTasks } from '../engine/tasks.ts';
import { NO_PATIENT_DATA } from '../http/audit.ts';
import { route, type Route } from '../http/route.ts';
import { groupsShown } from '../workspace/disclosure.ts';

export function queryRoutes(engine: Engine): Route[] {
  const jobFor = async (
    id: string,
    tasks: api.TaskSources | undefined,
    signal: AbortSignal,
  ): Promise<CachedJob> => withTasks(await engine.job(id), tasks, { signal });
  const counting = (id: string, { fromDatabase }: { fromDatabase?: boolean }): Promise<CachedJob> =>
    fromDatabase ? engine.job(id) : engine.liveJob(id);

  return [
    route(api.getCounts, NO_PATIENT_DATA, async ({ params, body, signal }) => {
      const job = await withTasks(await counting(params.job, body), body, { signal });
      const compilation = await compileForJob(job, body, signal);
      const { context } = compilation;
      const defines = await countDefines(job, compilation, signal);
      const answeredBy = await job.answeredBy(context, leavesOfFile(compilation), signal);
      if (body.undated === undefined) return { context, defines, answeredBy };
      const undated = await countUndated(
        job,
        context,
        clauseNamed(compilation, body.undated),
        signal,
      );
      return {
        context,
        defines: defines.map((each) => (each.name === body.undated ? { ...each, undated } : each)),
        answeredBy,
      };
    }),
    route(api.getOverlaps, NO_PATIENT_DATA, async ({ params, body, signal }) => {
      const job = await withTasks(await counting(params.job, body), body.tasks, { signal });
      const leaves = body.leaves.map(leafNamed);
      const overlaps = await countOverlaps(job, body.context, leaves, signal);
      return { ...overlaps, answeredBy: await job.answeredBy(body.context, leaves, signal) };
    }),
    route(
      api.listGroups,
      {
        action: 'list',
        of: ({ body }, { groups }) =>
          groupsShown(
            body.context,
            groups.map(({ id }) => id),
          ),
      },
      async ({ params, body, signal }) => {
        const request = {
          ...body,
          where: mapFormula(body.where, leafNamed),
          leaves: body.leaves.map(leafNamed),
        };
        return listGroups(await jobFor(params.job, body.tasks, signal), request, signal);
      },
    ),
    route(
      api.drawSample,
      { action: 'list', of: ({ body }, { ids }) => groupsShown(body.context, ids) },
      async ({ params, body, signal }) =>
        drawSample(
          await jobFor(params.job, body.tasks, signal),
          { ...body, where: mapFormula(body.where, leafNamed) },
          signal,
        ),
    ),
    route(
      api.getEvidence,
      {
        action: 'read',
        of: ({ body }, { leaves }) =>
          groupsShown(
            body.context,
            [body.group],
            leaves.flatMap(({ results, time }) => [
              ...results,
              ...(time?.partners ?? []).filter((each) => each !== null),
            ]),
          ),
      },
      async ({ params, body, signal }) => {
        const request = { ...body, leaves: body.leaves.map(leafNamed) };
        return {
          leaves: await evidenceOf(await jobFor(params.job, body.tasks, signal), request, signal),
        };
      },
    ),
    route(
      api.listRows,
      { action: 'read', of: (_, { results }) => groupsShown('patient', [], results) },
      async ({ params, body, signal }) => {
        const job = await jobFor(params.job, body, signal);
        const compilation = await compileForJob(job, body, signal);
        const clause = clauseNamed(compilation, body.define);
        return listRows(job, { ...body, context: compilation.context, clause }, signal);
      },
    ),
  ];
}
