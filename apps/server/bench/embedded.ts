import { createReadStream } from 'node:fs';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { createInterface } from 'node:readline';
import type { ClauseTotals } from '@nlpql/evaluator';
import { DEMO_JOB_ID } from '../src/demo/index.ts';
import { importResults } from '../src/import/index.ts';
import { EmbeddedStore } from '../src/stores/embedded/embedded-store.ts';
import type { Store } from '../src/stores/store.ts';
import { freshJob, totalsOf } from './answers.ts';
import { caseOf, pageOf } from './cases.ts';
import type { Case } from './cases.ts';
import { expectSame, timed } from './measure.ts';
import { progress } from './report.ts';

async function bareRead(path: string): Promise<number> {
  let results = 0;
  for await (const line of createInterface({ input: createReadStream(path) }))
    if (JSON.parse(line)) results++;
  return results;
}

/** Median times in milliseconds. */
export interface Loading {
  readonly bare: number;
  readonly importing: number;
  /** The longest that a request would have waited during an import. */
  readonly stall: number;
  readonly reopening: number;
  /** The first count from a store that has opened nothing, and the next with another threshold. */
  readonly firstAnswer: number;
  readonly edit: number;
}

export async function timeLoading(path: string, workspace: string, runs: number): Promise<Loading> {
  progress('embedded: import');
  const store = new EmbeddedStore(workspace);
  const bare = await timed(runs, () => bareRead(path));
  const delay = monitorEventLoopDelay();
  delay.enable();
  const importing = await timed(runs, () => importResults(path, store, { replace: true }));
  delay.disable();
  expectSame('the number of results', {
    bare: bare.value,
    imported: importing.value.jobs[0]?.results,
  });
  const reopening = await timed(runs, () => new EmbeddedStore(workspace).open(DEMO_JOB_ID));
  const above = (threshold: number): Case =>
    caseOf(
      'threshold',
      `define result: where Temperature.value >= ${threshold} AND (hasDyspnea OR hasTachycardia);`,
    );
  const firstAnswer = await timed(runs, async () => {
    const job = await freshJob(new EmbeddedStore(workspace));
    await totalsOf(job, above(100));
    return job;
  });
  const edit = await timed(runs, (_, run) => totalsOf(firstAnswer.value, above(101 + run / 10)));
  return {
    firstAnswer: firstAnswer.ms,
    edit: edit.ms,
    bare: bare.ms,
    importing: importing.ms,
    stall: delay.max / 1e6,
    reopening: reopening.ms,
  };
}

/** The counts of groups and rows, and the first page. */
export async function timeEmbedded(
  store: Store,
  each: Case,
  expected: ClauseTotals,
  runs: number,
): Promise<number> {
  const { ms, value } = await timed(runs, async () => {
    const job = await freshJob(store);
    return { totals: await totalsOf(job, each), page: await pageOf(job, each) };
  });
  expectSame(each.name, {
    mongodb: expected,
    embedded: value.totals,
    page: { ...expected, groups: value.page.total },
  });
  return ms;
}
