import * as api from '@nlpql/api';
import { formulaKeys, formulaOf } from '@nlpql/evaluator';
import { DEMO_JOB_ID } from '../src/demo/index.ts';
import { CASES } from './cases.ts';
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
