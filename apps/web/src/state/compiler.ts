import { compile, compileInSteps } from '@nlpql/evaluator';
import type { Catalog, Compilation, CompileOptions } from '@nlpql/evaluator';
import { inSlices } from './in-slices.ts';

/** Up to this many characters, a file compiles well within a keystroke's time. */
const SMALL_FILE = 8000;

let latest: Compilation | undefined;

export function isLarge(source: string): boolean {
  return source.length > SMALL_FILE;
}

/** Until the job's features are known, no name can be called unknown. */
function optionsFor(catalog: Catalog | undefined): CompileOptions {
  return { catalog, assumeFeatures: !catalog };
}

export function compileNow(source: string, catalog: Catalog | undefined): Compilation {
  if (latest?.file.source !== source || latest.catalog !== catalog) {
    latest = compile(source, optionsFor(catalog));
  }
  return latest;
}

/** Compiles without holding up the keyboard. `compileNow` then has the answer ready. */
export async function compileSoon(
  source: string,
  catalog: Catalog | undefined,
  wanted: () => boolean,
): Promise<Compilation | undefined> {
  const compilation = await inSlices(compileInSteps(source, optionsFor(catalog)), wanted);
  latest = compilation ?? latest;
  return compilation;
}
