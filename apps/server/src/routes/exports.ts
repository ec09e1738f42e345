import * as api from '@nlpql/api';
import { mapFormula } from '@nlpql/evaluator';
import { compileForJob, leafNamed, type SourceRequest } from '../engine/compile.ts';
import type { Engine } from '../engine/engine.ts';
import { withTasks } from '../engine/tasks.ts';
import { Failure } from '../errors.ts';
import { type CsvKind, prepareStoredCsv } from '../export/csv.ts';
import { downloadOf } from '../export/downloads.ts';
import { type Evaluation, skippedDefines } from '../export/evaluation.ts';
import { prepareGroupList } from '../export/group-list.ts';
import { PendingDownloads } from '../export/pending-downloads.ts';
import { route, type Route, type RouteInput } from '../http/route.ts';
import type { FileReply } from '../http/streams.ts';
import { writeResults } from '../write/write-results.ts';

type JobRequest = Pick<RouteInput<typeof api.getJob>, 'params' | 'signal' | 'disclosure'>;

export function exportRoutes(engine: Engine, allowWrite: boolean): Route[] {
  const pending = new PendingDownloads();

  async function evaluate({
    params,
    body,
    signal,
    disclosure,
  }: JobRequest & {
    readonly body: SourceRequest & Pick<Evaluation, 'tuples'>;
  }): Promise<Evaluation> {
    const job = await withTasks(await engine.job(params.job), body, { signal });
    const compilation = await compileForJob(job, body, signal);
    return { job: job.reader, compilation, tuples: body.tuples, signal, disclosure };
  }

  async function storedCsv(
    { params, signal, disclosure }: JobRequest,
    kind: CsvKind,
  ): Promise<FileReply> {
    const { reader } = await engine.job(params.job);
    const content = pending.sendNow(() =>
      prepareStoredCsv({ job: reader, signal, disclosure }, kind),
    );
    return { fileName: `job ${params.job} ${kind}.csv`, content };
  }

  return [
    route(
      api.createExport,
      { action: 'export', of: (_, { fileName }) => ({ name: fileName }) },
      async (request) => {
        const { params, body } = request;
        const evaluation = await evaluate(request);
        const { ending, mediaType, prepare } = downloadOf(evaluation, body.format, body);
        const fileName = `${body.name?.slice(0, 50) ?? ''} job ${params.job} ${ending}`.trim();
        const { ticket, ...told } = await pending.put({ fileName, mediaType }, prepare);
        const url = api.urlOf(api.getExport, { params: { ticket } });
        return { url, fileName, ...told, skipped: skippedDefines(evaluation.compilation) };
      },
    ),
    route(
      api.createListExport,
      { action: 'export', of: (_, { fileName }) => ({ name: fileName }) },
      async ({ params, body, signal, disclosure }) => {
        const { reader } = await withTasks(await engine.job(params.job), body.tasks, { signal });
        const query = { ...body, where: mapFormula(body.where, leafNamed) };
        const fileName = `${body.name?.slice(0, 80) ?? 'list'} job ${params.job}.csv`;
        const { ticket, rows = 0 } = await pending.put({ fileName, mediaType: 'text/csv' }, () =>
          prepareGroupList({ job: reader, signal, disclosure }, body.context, query),
        );
        return { url: api.urlOf(api.getExport, { params: { ticket } }), fileName, rows };
      },
    ),
    route(
      api.getExport,
      { action: 'download', of: (_, { fileName }) => ({ name: fileName }) },
      ({ params, req }) => {
        const file = pending.take(params.ticket);
        // A download manager may look before it fetches, which must not use the ticket up.
        return req.method === 'HEAD' ? { ...file, content: [] } : file;
      },
    ),
    route(api.getStoredMainCsv, { action: 'export' }, (request) => storedCsv(request, 'main')),
    route(api.getStoredIntermediateCsv, { action: 'export' }, (request) =>
      storedCsv(request, 'intermediate'),
    ),
    route(api.writeResults, { action: 'write' }, async (request) => {
      if (!allowWrite) {
        const message = 'This server does not write into jobs. Start it with --allow-write.';
        throw new Failure('forbidden', message);
      }
      const evaluation = await evaluate(request);
      const defines = await writeResults(engine.store, evaluation);
      return { defines, skipped: skippedDefines(evaluation.compilation) };
    }),
  ];
}
