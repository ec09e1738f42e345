import { setTimeout as sleep } from 'node:timers/promises';
import * as api from '@nlpql/api';
import { formulaKeys, formulaOf } from '@nlpql/evaluator';
import { DEMO_JOB_ID } from '../src/demo/index.ts';
import { CASES, WIDE_OR } from './cases.ts';
import { progress } from './report.ts';
import { withServer } from './server.ts';

const params = { job: DEMO_JOB_ID };

/** Bytes above the idle server, once it has answered what a page asks for each expression. */
export function memoryOfJob(workspace: string): Promise<number> {
  return withServer(['--workspace', workspace], async (server) => {
    await api.call(api.listJobs, {}, server);
    const idle = await server.memory();
    await api.call(api.getCatalog, { params }, server);
    for (const { source, clause } of CASES) {
      await api.call(api.getCounts, { params, body: { source } }, server);
      await api.call(
        api.listGroups,
        { params, body: { context: 'patient', where: formulaKeys(formulaOf(clause)) } },
        server,
      );
      await api.call(api.listRows, { params, body: { source, define: 'result' } }, server);
    }
    return (await server.memory()) - idle;
  });
}

export interface Export {
  readonly rows: number;
  readonly ms: number;
  /** The peak of resident memory above where it started, in bytes. */
  readonly growth: number;
}

/** Downloads a CSV of the OR of four features. */
export function memoryOfExport(
  args: readonly string[],
  format: 'main' | 'intermediate' = 'main',
): Promise<Export> {
  progress('export');
  return withServer(args, async (server) => {
    const source =
      format === 'main' ? WIDE_OR.source.replace('define', 'define final') : WIDE_OR.source;
    await api.call(api.getCounts, { params, body: { source } }, server);
    const before = await server.memory();
    const start = performance.now();
    const download = async (): Promise<number> => {
      const { url, rows = 0 } = await api.call(
        api.createExport,
        { params, body: { source, format } },
        server,
      );
      await (await fetch(server.baseUrl + url)).body?.pipeTo(new WritableStream());
      return rows;
    };
    const downloading = download();
    for (let peak = before; ; peak = Math.max(peak, await server.memory())) {
      const rows = await Promise.race([downloading, sleep(200)]);
      if (rows !== undefined) return { rows, ms: performance.now() - start, growth: peak - before };
    }
  });
}
