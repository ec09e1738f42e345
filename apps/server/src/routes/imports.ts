import { createWriteStream } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { randomUUID } from 'node:crypto';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import * as api from '@nlpql/api';
import { route, type Route, type RouteAudit } from '../http/route.ts';
import { importResults } from '../import/index.ts';
import type { ImportProgress } from '../import/index.ts';
import { claim, removeUnclaimed } from '../workspace/claims.ts';
import type { JobSink } from '../stores/job-writer.ts';
import { PRIVATE_FILE, writing } from '../workspace/files.ts';
import { withLock } from '../workspace/lock.ts';

const PROGRESS_MS = 200;

const IMPORTED_JOBS: RouteAudit<typeof api.importJobs> = {
  action: 'import',
  of: (_, line) =>
    'summary' in line ? line.summary.jobs.map(({ id }) => ({ job: id })) : undefined,
};

/** An upload waits in the workspace while it is imported: a workbook cannot be read as it arrives. */
export function importRoutes(sink: JobSink, workspace: string): Route[] {
  const uploads = join(workspace, '.uploads');
  return [
    route(api.importJobs, IMPORTED_JOBS, async function* ({ query, body, signal }) {
      const folder = join(uploads, randomUUID());
      const release = await withLock(join(workspace, '.locks', 'uploads'), async () => {
        await removeUnclaimed(uploads);
        return claim(folder);
      });
      try {
        const path = join(folder, 'upload');
        await writing(path, () => pipeline(body, createWriteStream(path, { mode: PRIVATE_FILE })));
        let progress: ImportProgress | undefined;
        const onProgress = (latest: ImportProgress): void => void (progress = latest);
        const importing = importResults(path, sink, { ...query, signal, onProgress });
        for (;;) {
          const summary = await Promise.race([importing, sleep(PROGRESS_MS)]);
          if (summary) break;
          if (progress) yield { progress };
        }
        yield { summary: await importing };
      } finally {
        await release();
        await rm(folder, { recursive: true, force: true });
      }
    }),
  ];
}
