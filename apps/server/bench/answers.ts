/** What both stores are timed on. Each run starts with nothing cached. */
import type { ClauseTotals } from '@nlpql/evaluator';
import { DEMO_JOB_ID } from '../src/demo/index.ts';
import type { CachedJob } from '../src/engine/cached-job.ts';
import { countDefines } from '../src/engine/counts.ts';
import { Engine } from '../src/engine/engine.ts';
import type { Store } from '../src/stores/store.ts';
import { caseOf, manyDefines, MIXED } from './cases.ts';
import type { Case } from './cases.ts';
import { timed } from './measure.ts';

export function freshJob(store: Store): Promise<CachedJob> {
  return new Engine(store).job(DEMO_JOB_ID);
}

export async function totalsOf(job: CachedJob, { compilation }: Case): Promise<ClauseTotals> {
  const result = (await countDefines(job, compilation)).find(({ name }) => name === 'result');
  return { groups: result?.groups ?? NaN, rows: result?.rows ?? NaN };
}

export interface LiveCounts {
  readonly one: number;
  readonly sixteen: number;
  readonly rearranged: number;
}

export async function timeLiveCounts(store: Store, runs: number): Promise<LiveCounts> {
  const count = async (each: Case, prepare = () => freshJob(store)): Promise<number> =>
    (await timed(runs, (job: CachedJob) => totalsOf(job, each), prepare)).ms;
  const afterOne = async (): Promise<CachedJob> => {
    const job = await freshJob(store);
    await totalsOf(job, MIXED);
    return job;
  };
  const rearranged = caseOf(
    'rearranged',
    'define result: where hasTachycardia NOT (Temperature.value >= 100.4 OR hasDyspnea);',
  );
  return {
    one: await count(MIXED),
    sixteen: await count(manyDefines(16)),
    rearranged: await count(rearranged, afterOne),
  };
}
