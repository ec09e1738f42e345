import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { resultId, type Context } from '@nlpql/evaluator';
import { afterAll, beforeAll, describe } from 'vitest';
import { clauseNamed, compileForJob } from '../src/engine/compile.ts';
import { Engine } from '../src/engine/engine.ts';
import { walkCohort } from '../src/engine/walk.ts';
import { allRoutes, type Services } from '../src/routes/all-routes.ts';
import { EmbeddedStore } from '../src/stores/embedded/embedded-store.ts';
import type { NewJob } from '../src/stores/job-writer.ts';
import { connectMongo } from '../src/stores/mongo/mongo-store.ts';
import type { Store } from '../src/stores/store.ts';
import { openWorkspace } from '../src/workspace/workspace.ts';
import { mongodAvailable, startTestMongod } from './mongod.ts';
import { serveRoutes, temporaryFolder } from './serve.ts';

export const hasMongod = await mongodAvailable();

/** The folder of real data and its expected answers, which is not part of the repository. */
export const conformanceDir = process.env.NLPQL_CONFORMANCE_DIR;

export interface TestStore {
  readonly kind: Store['kind'];
  /** Set once the suite's tests start. */
  store: Store;
  /** The embedded store's workspace, or mongod's URI. */
  place: string;
}

/** Declares one suite twice: on the embedded store and on a real mongod. Each starts empty. */
export function describeStores(title: string, suite: (test: TestStore) => void) {
  for (const kind of ['embedded', 'mongodb'] as const) {
    describe.skipIf(kind === 'mongodb' && !hasMongod)(`${title} (${kind})`, () => {
      const test = { kind } as TestStore;
      let cleanUp: () => Promise<void>;
      beforeAll(async () => {
        if (kind === 'mongodb') {
          const mongod = await startTestMongod();
          cleanUp = mongod.stop;
          test.place = mongod.uri;
          test.store = await connectMongo(mongod.uri);
        } else {
          test.place = await mkdtemp(join(tmpdir(), 'nlpql-test-'));
          cleanUp = () => rm(test.place, { recursive: true, force: true });
          test.store = new EmbeddedStore(test.place);
        }
      });
      afterAll(async () => {
        await test.store?.close();
        await cleanUp?.();
      });
      suite(test);
    });
  }
}

/** Stores results as a job. Those without an `_id` get one in their order. */
export async function putJob(store: Store, job: string | NewJob, results: Iterable<object>) {
  const settings = typeof job === 'string' ? { id: job, replace: true } : job;
  const writer = await store.createJob(settings);
  let batch = [];
  let count = 0;
  for (const result of results) {
    const _id = `${settings.id}-${String(count++).padStart(7, '0')}`;
    if (batch.push({ result: { _id, job_id: settings.id, ...result } }) < 5000) continue;
    await writer.add(batch);
    batch = [];
  }
  await writer.add(batch);
  await writer.prepare();
  await writer.commit();
}

/** The whole API over a store, until the running test ends. */
export async function serveStore(
  store: Store,
  { allowWrite = false, copies }: Partial<Services> = {},
) {
  const workspace = await openWorkspace(await temporaryFolder());
  return { ...(await serveRoutes(allRoutes({ store, workspace, allowWrite, copies }))), workspace };
}

/** The kept groups of the define `result`, each with its rows as `feature:_id` texts. */
export async function rowsOf(store: Store, id: string, source: string, context?: Context) {
  const job = await new Engine(store).job(id);
  const compilation = await compileForJob(job, { source, context });
  const groups: [string, string[][]][] = [];
  const clause = clauseNamed(compilation, 'result');
  for await (const { id: group, rows } of walkCohort(job.reader, compilation.context, clause)) {
    const texts = [...rows].map((row) =>
      row.map((each) => `${each.feature}:${resultId(each.result)}`),
    );
    groups.push([group, texts]);
  }
  return groups;
}

/** The ids of the groups that an expression keeps. */
export async function keptBy(store: Store, id: string, expression: string, context?: Context) {
  const groups = await rowsOf(store, id, `define result: where ${expression};`, context);
  return groups.map(([group]) => group);
}
