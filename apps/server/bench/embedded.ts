/** The embedded store's figures for one size of job, beside DuckDB's. */
import { type ClauseTotals, counted, formatCount } from '@nlpql/evaluator';
import { DEMO_JOB_ID } from '../src/demo/index.ts';
import { EmbeddedStore } from '../src/stores/embedded/embedded-store.ts';
import { freshJob, timeLiveCounts, totalsOf } from './answers.ts';
import { type BulkWork, timeBulkWork } from './bulk-work.ts';
import { type Case, caseOf, CASES, MIXED, pageOf } from './cases.ts';
import type { DuckDb } from './duckdb.ts';
import { expectSame, geometricMean, timed } from './measure.ts';
import { memoryOfJob } from './memory.ts';
import {
  atLeast,
  atMost,
  megabytes,
  printTable,
  printVerdicts,
  progress,
  time,
  times,
  type Verdict,
} from './report.ts';
import { scalingOfSource } from './scaling.ts';
import type { Costs, Setting } from './setting.ts';

/** Median times in milliseconds. */
export interface Answer {
  readonly each: Case;
  readonly totals: ClauseTotals;
  readonly counts: number;
  /** The counts and the first page. */
  readonly page: number;
  readonly duckCounts: number;
}

async function timeAnswer(
  store: EmbeddedStore,
  duck: DuckDb,
  each: Case,
  runs: number,
): Promise<Answer> {
  const counts = await timed(runs, async () => totalsOf(await freshJob(store), each));
  const page = await timed(runs, async () => {
    const job = await freshJob(store);
    return { ...(await totalsOf(job, each)), groups: (await pageOf(job, each)).total };
  });
  const theirs = await timed(runs, () => duck.totalsOf(each));
  expectSame(each.name, { embedded: counts.value, page: page.value, DuckDB: theirs.value });
  return { each, totals: counts.value, counts: counts.ms, page: page.ms, duckCounts: theirs.ms };
}

interface Restart {
  readonly opening: number;
  /** The first count from a store that has opened nothing, and the next with another threshold. */
  readonly firstAnswer: number;
  readonly edit: number;
  readonly duckEdit: number;
}

async function timeRestart(workspace: string, duck: DuckDb, runs: number): Promise<Restart> {
  const above = (threshold: number): Case =>
    caseOf('threshold', MIXED.source.replace('100.4', threshold.toFixed(1)));
  const opening = await timed(runs, () => new EmbeddedStore(workspace).open(DEMO_JOB_ID));
  const first = await timed(runs, async () => {
    const job = await freshJob(new EmbeddedStore(workspace));
    await totalsOf(job, above(100));
    return job;
  });
  const edit = await timed(runs, (_, run) => totalsOf(first.value, above(101 + run / 10)));
  const theirs = await timed(runs, (_, run) => duck.totalsOf(above(101 + run / 10)));
  expectSame('an edit', { embedded: edit.value, DuckDB: theirs.value });
  return { opening: opening.ms, firstAnswer: first.ms, edit: edit.ms, duckEdit: theirs.ms };
}

function printFigures(
  title: string,
  bulk: BulkWork,
  restart: Restart,
  answers: readonly Answer[],
): void {
  const against = (work: string, ours: number, theirs?: number): string[] => [
    work,
    time(ours),
    ...(theirs === undefined ? ['', ''] : [time(theirs), times(ours / theirs)]),
  ];
  printTable(
    `${title}, embedded: counts`,
    ['Expression', 'Patients', 'Rows', 'With a page', 'Counts', 'DuckDB', 'Of DuckDB'],
    answers.map(({ each, totals, counts, page, duckCounts }) => [
      each.name,
      ...[totals.groups, totals.rows].map(formatCount),
      ...against(time(page), counts, duckCounts),
    ]),
  );
  printTable(
    `${title}, embedded: other work`,
    ['Work', 'Time', 'DuckDB', 'Of DuckDB'],
    [
      against('Bare read with JSON.parse', bulk.bare),
      against('Import', bulk.importing, bulk.duckImport),
      against(`Main CSV, ${counted(bulk.main.rows, 'row')}`, bulk.main.ms, bulk.duckCsv),
      against(`Intermediate CSV, ${counted(bulk.intermediate.rows, 'row')}`, bulk.intermediate.ms),
      against('Opening after a restart', restart.opening),
      against('First answer after a restart', restart.firstAnswer),
      against('An edit of a threshold', restart.edit, restart.duckEdit),
    ],
  );
}

function bulkVerdicts({ bare, importing, main, intermediate }: BulkWork): Verdict[] {
  return [
    atMost('Import against a bare read', importing / bare, 1.2, (ratio) => `${ratio.toFixed(2)}x`),
    ...Object.entries({ Main: main, Intermediate: intermediate }).flatMap(
      ([kind, { ms, growth }]) => [
        atMost(`${kind} CSV against a bare read`, ms / bare, 3),
        atMost(`${kind} CSV, memory`, growth, 200e6, megabytes),
      ],
    ),
  ];
}

/** Imports the job into the workspace, and prints its figures. */
export async function benchEmbedded(
  setting: Setting,
): Promise<{ answers: Answer[]; costs: Costs }> {
  const { size, runs, workspace } = setting;
  const title = counted(size, 'result');
  const { duck, ...bulk } = await timeBulkWork(setting);
  progress('embedded and DuckDB: counts');
  const store = new EmbeddedStore(workspace);
  const restart = await timeRestart(workspace, duck, runs * 3);
  const answers: Answer[] = [];
  for (const each of CASES) answers.push(await timeAnswer(store, duck, each, runs * 3));
  duck.close();
  printFigures(title, bulk, restart, answers);

  const live = await timeLiveCounts(store, runs * 3);
  const held = await memoryOfJob(workspace);
  printVerdicts(`${title}, embedded: targets`, [
    ...bulkVerdicts(bulk),
    atMost('First answer after a restart, against an edit', restart.firstAnswer / restart.edit, 10),
    atLeast('Opening, faster than importing', bulk.importing / restart.opening, 10),
    atMost('Live counts of 16 defines against 1', live.sixteen / live.one, 2),
    atMost('Memory for each result', held / size, 150, (bytes) => `${Math.round(bytes)} B`),
    ...(await scalingOfSource(store, runs)),
  ]);
  const costs = {
    'Embedded first answer': geometricMean(answers.map(({ page }) => page)),
    'Embedded import': bulk.importing,
    'Embedded memory': held,
  };
  return { answers, costs };
}
