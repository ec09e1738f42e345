import type { CachedJob } from '../src/engine/cached-job.ts';
import type { Store } from '../src/stores/store.ts';
import { freshJob, totalsOf } from './answers.ts';
import { caseOf, manyDefines } from './cases.ts';
import type { Case } from './cases.ts';
import { median, timed } from './measure.ts';
import { atMost } from './report.ts';
import type { Verdict } from './report.ts';

const FEATURES = ['hasDyspnea', 'hasTachycardia', 'hasNausea', 'hasShock'];

/** Half are features and half are comparisons, each with a threshold of its own. */
function manyOperands(count: number): Case {
  const pairs = Array.from(
    { length: count / 2 },
    (_, i) => `(${FEATURES[i % FEATURES.length]} AND Temperature.value >= ${(9800 + i * 2) / 100})`,
  );
  return caseOf(`${count} operands`, `define result: where ${pairs.join(' OR ')};`);
}

function heapInUse(): number {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}

/** The time to compile and count, and the heap that the compilation and the cached answer hold. */
async function cost(
  store: Store,
  make: () => Case,
  runs: number,
): Promise<{ ms: number; bytes: number }> {
  const { ms } = await timed(
    runs,
    (job: CachedJob) => totalsOf(job, make()),
    () => freshJob(store),
  );
  const held: unknown[] = [];
  const sizes: number[] = [];
  for (let run = 0; run < 3; run++) {
    const before = heapInUse();
    const [job, each] = [await freshJob(store), make()];
    held.push(job, each, await totalsOf(job, each));
    sizes.push(heapInUse() - before);
  }
  return { ms, bytes: median(sizes) };
}

export async function scalingOfSource(store: Store, runs: number): Promise<Verdict[]> {
  const verdicts: Verdict[] = [];
  for (const [unit, make] of [
    ['defines', manyDefines],
    ['operands', manyOperands],
  ] as const) {
    const few = await cost(store, () => make(16), runs);
    const many = await cost(store, () => make(160), runs);
    const work = `${store.kind === 'mongodb' ? 'MongoDB' : 'Embedded'}, 160 ${unit} against 16`;
    verdicts.push(
      atMost(`${work}: time`, many.ms / few.ms, 12),
      atMost(`${work}: memory`, many.bytes / few.bytes, 12),
    );
  }
  return verdicts;
}
