import * as api from '@nlpql/api';
import { NO_PATIENT_DATA } from '../http/audit.ts';
import { route, type Route, type RouteAudit } from '../http/route.ts';
import { importResults, previewImport } from '../import/index.ts';
import type { ImportProgress } from '../import/index.ts';
import type { JobSink } from '../stores/job-writer.ts';
import { whileWorking } from './progress-lines.ts';
import { receiveUpload, withUpload } from './uploads.ts';

const IMPORTED_JOBS: RouteAudit<typeof api.importJobs> = {
  action: 'import',
  of: (_, line) =>
    'summary' in line ? line.summary.jobs.map(({ id }) => ({ job: id })) : undefined,
};

export function importRoutes(sink: JobSink, workspace: string): Route[] {
  return [
    // It shows the sender only what they sent.
    route(api.previewImport, NO_PATIENT_DATA, async (request) => {
      const { files, remove } = await receiveUpload(workspace, request);
      return previewImport(files, { ...request.query, signal: request.signal }).finally(remove);
    }),
    route(api.importJobs, IMPORTED_JOBS, (request) =>
      withUpload(workspace, request, async function* (files) {
        const { query, signal } = request;
        let progress: ImportProgress | undefined;
        const onProgress = (latest: ImportProgress): void => void (progress = latest);
        const importing = importResults(files, sink, { ...query, signal, onProgress });
        yield { summary: yield* whileWorking(importing, () => progress) };
      }),
    ),
  ];
}
