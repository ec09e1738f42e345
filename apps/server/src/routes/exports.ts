import * as api from '@nlpql/api';
import { compileForJob, type SourceRequest } from '../engine/compile.ts';
import type { Engine } from '../engine/engine.ts';
import { Failure } from '../errors.ts';
import { type CsvKind, prepareStoredCsv } from '../export/csv.ts';
import { downloadOf } from '../export/downloads.ts';
import { type Evaluation, skippedDefines } from '../export/evaluation.ts';
import { PendingDownloads } from '../export/pending-downloads.ts';
import { route, type Route } from '../http/route.ts';
import type { FileReply } from '../http/streams.ts';
import { writeResults } from '../write/write-results.ts';

export function exportRoutes(engine: Engine, allowWrite: boolean): Route[] {
  const pending = new PendingDownloads();

  async function evaluate(
    id: string,
    request: SourceRequest,
    signal: AbortSignal,
  ): Promise<Evaluation> {
    const job = await engine.job(id);
    return { job: job.reader, compilation: await compileForJob(job, request, signal), signal };
  }

  async function storedCsv(id: string, kind: CsvKind, signal: AbortSignal): Promise<FileReply> {
    const { reader } = await engine.job(id);
    const content = pending.sendNow(() => prepareStoredCsv(reader, kind, signal));
    return { fileName: `job ${id} ${kind}.csv`, content };
  }

  return [
    route(api.createExport, async ({ params, body, signal }) => {
      const evaluation = await evaluate(params.job, body, signal);
      const { ending, mediaType, prepare } = downloadOf(evaluation, body.format, body.define);
      const fileName = `${body.name?.slice(0, 50) ?? ''} job ${params.job} ${ending}`.trim();
      const { ticket, rows } = await pending.put({ fileName, mediaType }, prepare);
      const url = api.urlOf(api.getExport, { params: { ticket } });
      return { url, fileName, rows, skipped: skippedDefines(evaluation.compilation) };
    }),
    route(api.getExport, ({ params, req }) => {
      const file = pending.take(params.ticket);
      // A download manager may look before it fetches, which must not use the ticket up.
      return req.method === 'HEAD' ? { ...file, content: [] } : file;
    }),
    route(api.getStoredMainCsv, ({ params, signal }) => storedCsv(params.job, 'main', signal)),
    route(api.getStoredIntermediateCsv, ({ params, signal }) =>
      storedCsv(params.job, 'intermediate', signal),
    ),
    route(api.writeResults, async ({ params, body, signal }) => {
      if (!allowWrite) {
        const message = 'This server does not write into jobs. Start it with --allow-write.';
        throw new Failure('forbidden', message);
      }
      const evaluation = await evaluate(params.job, body, signal);
      const defines = await writeResults(engine.store, evaluation);
      return { defines, skipped: skippedDefines(evaluation.compilation) };
    }),
  ];
}
