import { mkdtemp, rm } from 'node:fs/promises';
import { cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { formatCount } from '@nlpql/evaluator';
import { Command } from 'commander';
import { benchBrowser } from './browser.ts';
import { benchJobSize } from './job-size.ts';
import { benchNotes } from './notes.ts';
import { atMost, printVerdicts } from './report.ts';
import type { Costs } from './setting.ts';

const options = new Command('npm run bench --')
  .option(
    '--sizes <results>',
    'the sizes of job, with commas between; "" for none',
    '1000000,10000000',
  )
  .option('--mongodb-up-to <results>', 'larger jobs are not run on MongoDB', '1000000')
  .option('--notes <count>', 'how many notes to run tasks on; 0 leaves that out', '100000')
  .option('--runs <count>', 'how many runs each median is of', '3')
  .option('--no-browser', 'leaves out the figures from Chromium')
  .parse()
  .opts<{ sizes: string; mongodbUpTo: string; notes: string; runs: string; browser: boolean }>();

async function inScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), 'nlpql-bench-'));
  try {
    return await work(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

const gigabytes = totalmem() / 1024 ** 3;
const runs = Number(options.runs);
const cacheGb = Math.max(1, Math.floor(gigabytes / 3));
process.stdout.write(
  `${cpus().length} cores (${cpus()[0]?.model}), ${Math.round(gigabytes)} GB, Node ${process.version}, mongod with a ${cacheGb} GB cache; medians of ${runs} runs.\n`,
);

let last: { size: number; costs: Costs } | undefined;
for (const size of options.sizes.split(',').filter(Boolean).map(Number)) {
  const onMongo = size <= Number(options.mongodbUpTo);
  const costs = await inScratchFolder((folder) =>
    benchJobSize({ size, runs, folder, browser: options.browser }, onMongo ? cacheGb : undefined),
  );
  const smaller = last;
  if (smaller) {
    const verdicts = Object.entries(costs).map(([work, cost]) =>
      atMost(work, cost / (smaller.costs[work] ?? NaN), (1.2 * size) / smaller.size),
    );
    printVerdicts(`${formatCount(size)} results against ${formatCount(smaller.size)}`, verdicts);
  }
  last = { size, costs };
}
const notes = Number(options.notes);
if (notes > 0) await inScratchFolder((folder) => benchNotes(notes, runs, folder));
if (options.browser) await inScratchFolder((folder) => benchBrowser(folder, runs));
