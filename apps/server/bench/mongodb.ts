import { leavesOf, resultLeavesOf } from '@nlpql/evaluator';
import type { ClauseTotals } from '@nlpql/evaluator';
import { DEMO_JOB_ID } from '../src/demo/index.ts';
import type { CachedJob } from '../src/engine/cached-job.ts';
import { evidenceOf } from '../src/engine/evidence.ts';
import type { MongoStore } from '../src/stores/mongo/mongo-store.ts';
import { freshJob, totalsOf } from './answers.ts';
import { CASES, firstIdsOf, PAGE, pageOf } from './cases.ts';
import type { Case } from './cases.ts';
import { expectSame, timed } from './measure.ts';
import { progress } from './report.ts';

/** Median times in milliseconds. */
export interface Unindexed {
  readonly totals: ClauseTotals;
  readonly floor: number;
  readonly first: number;
  /** The same, until the page also has each patient's counts. */
  readonly whole: number;
}

/** A bare `$match` and `$count` of the results that the expression reads. */
export async function timeFloor(
  store: MongoStore,
  job: string,
  each: Case,
  runs: number,
): Promise<number> {
  const features = resultLeavesOf(each.clause).map(({ feature }) => feature);
  const bare = [
    { $match: { job_id: Number(job), nlpql_feature: { $in: features } } },
    { $count: 'results' },
  ];
  return (await timed(runs, () => store.connection.results.aggregate(bare).toArray())).ms;
}

export async function timeUnindexed(
  store: MongoStore,
  each: Case,
  runs: number,
): Promise<Unindexed> {
  progress(`MongoDB: ${each.name}`);
  const floor = await timeFloor(store, DEMO_JOB_ID, each, runs);
  const first = await timed(runs, async () => firstIdsOf(await freshJob(store), each));
  const whole = await timed(runs, async () => pageOf(await freshJob(store), each));
  const totals = await totalsOf(await freshJob(store), each);
  expectSame(each.name, { cohort: first.value.total, counts: totals.groups });
  return { totals, floor, first: first.ms, whole: whole.ms };
}

export interface Indexed {
  readonly first: number;
  readonly nextPage: number;
  readonly patient: number;
}

/** It creates the indexes, and drops them when it is done. */
export async function timeIndexed(store: MongoStore, runs: number): Promise<Indexed[]> {
  progress('MongoDB, with the indexes');
  await store.indexes.create();
  const figures: Indexed[] = [];
  for (const each of CASES) {
    let job: CachedJob = await freshJob(store);
    const first = await timed(runs, async () => pageOf((job = await freshJob(store)), each));
    const nextPage = await timed(runs, (_, run) => pageOf(job, each, PAGE * (run + 1)));
    const request = {
      context: 'patient' as const,
      leaves: leavesOf(each.clause),
      offset: 0,
      limit: PAGE,
    };
    const patient = await timed(runs, (_, run) =>
      evidenceOf(job, { ...request, group: first.value.groups[run]?.id ?? '' }),
    );
    figures.push({ first: first.ms, nextPage: nextPage.ms, patient: patient.ms });
  }
  await store.connection.results.dropIndexes();
  return figures;
}
