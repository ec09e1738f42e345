import { compile } from '@nlpql/evaluator';
import type { Catalog, Compilation } from '@nlpql/evaluator';
import { askWorker } from './compiler-worker.ts';
import { nextTask } from './next-task.ts';

/** Up to this many characters, a file compiles well within a keystroke's time. */
const SMALL_FILE = 8000;

let latest: Compilation | undefined;

export function isLarge(source: string): boolean {
  return source.length > SMALL_FILE;
}

export function compileNow(source: string, catalog: Catalog | undefined): Compilation {
  if (latest?.file.source !== source || latest.catalog !== catalog) {
    // Until the job's features are known, no name can be called unknown.
    latest = compile(source, { catalog, assumeFeatures: !catalog });
  }
  return latest;
}

/**
 * Compiles without holding up the keyboard; `compileNow` then has the answer ready.
 * Undefined once it is not `wanted`.
 */
export async function compileInWorker(
  source: string,
  catalog: Catalog | undefined,
  wanted: () => boolean,
): Promise<Compilation | undefined> {
  const compilation = await askWorker(
    catalog,
    async (worker) => {
      if (wanted()) await worker.prepare(source);
      if (!wanted()) return undefined;
      const data = await worker.compilation(source);
      return { ...data, catalog };
    },
    () => (wanted() ? compileNow(source, catalog) : undefined),
  );
  await nextTask();
  if (!compilation || !wanted()) return undefined;
  latest = compilation;
  return compilation;
}
