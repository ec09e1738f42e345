/** The work that passes over a whole job: a bare read, the import and the CSV files. */
import { execFile } from 'node:child_process';
import { createReadStream } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { DEMO_JOB_ID } from '../src/demo/index.ts';
import { EmbeddedStore } from '../src/stores/embedded/embedded-store.ts';
import { DuckDb } from './duckdb.ts';
import { type Export, timeExport } from './export.ts';
import { expectSame, median, timed } from './measure.ts';
import { progress } from './report.ts';
import { BIN } from './server.ts';
import type { Setting } from './setting.ts';

/** Times are in milliseconds. */
export interface BulkWork {
  readonly bare: number;
  readonly importing: number;
  readonly main: Export;
  readonly intermediate: Export;
  readonly duckImport: number;
  readonly duckCsv: number;
}

async function bareRead(path: string): Promise<number> {
  let results = 0;
  for await (const line of createInterface({ input: createReadStream(path) }))
    if (JSON.parse(line)) results++;
  return results;
}

/** What one contestant left for the disk to write would be charged to the next. */
async function settleDisk(): Promise<undefined> {
  await promisify(execFile)('sync');
}

async function timeRound({ folder, file, workspace }: Setting, duck: DuckDb): Promise<BulkWork> {
  const once = <Value>(work: () => Promise<Value>): ReturnType<typeof timed<Value>> =>
    timed(1, work, settleDisk);
  await rm(workspace, { recursive: true, force: true });
  const place = ['--workspace', workspace];
  const env = { ...process.env, MONGODB_URI: '' };
  const bare = await once(() => bareRead(file));
  const importing = await once(() =>
    promisify(execFile)(process.execPath, [BIN, 'import', file, ...place], { env }),
  );
  const duckImport = await once(() => duck.importResults(file));
  const features = await (await new EmbeddedStore(workspace).open(DEMO_JOB_ID)).features();
  expectSame('the number of results', {
    bare: bare.value,
    imported: [...features.values()].reduce((sum, count) => sum + count, 0),
    DuckDB: duckImport.value,
  });

  const [ours, theirs] = [join(folder, 'workbench.csv'), join(folder, 'duckdb.csv')];
  const main = await once(() => timeExport(place, 'main', ours));
  const duckCsv = await once(() => duck.writeMainCsv(theirs));
  expectSame('the main CSV', {
    embedded: await duck.digestOfCsv(ours),
    DuckDB: await duck.digestOfCsv(theirs),
  });
  await Promise.all([rm(ours), rm(theirs)]);
  const intermediate = await once(() => timeExport(place, 'intermediate', ours));
  await rm(ours);
  return {
    bare: bare.ms,
    importing: importing.ms,
    main: main.value,
    intermediate: intermediate.value,
    duckImport: duckImport.ms,
    duckCsv: duckCsv.ms,
  };
}

/**
 * The contestants take turns, so that a slow spell of the machine falls on them all. It leaves the
 * job in the workspace, and in the DuckDB that it gives back.
 */
export async function timeBulkWork(setting: Setting): Promise<BulkWork & { duck: DuckDb }> {
  const rounds: BulkWork[] = [];
  const middle = (figure: (round: BulkWork) => number): number => median(rounds.map(figure));
  const exported = (format: 'main' | 'intermediate'): Export => ({
    rows: middle((round) => round[format].rows),
    ms: middle((round) => round[format].ms),
    growth: middle((round) => round[format].growth),
  });
  for (;;) {
    progress('embedded and DuckDB: import and CSV');
    const duck = await DuckDb.create(join(setting.folder, 'results.duckdb'));
    if (rounds.push(await timeRound(setting, duck)) < setting.runs) {
      duck.close();
      continue;
    }
    return {
      duck,
      bare: middle(({ bare }) => bare),
      importing: middle(({ importing }) => importing),
      main: exported('main'),
      intermediate: exported('intermediate'),
      duckImport: middle(({ duckImport }) => duckImport),
      duckCsv: middle(({ duckCsv }) => duckCsv),
    };
  }
}
