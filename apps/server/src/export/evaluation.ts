import type { Compilation } from '@nlpql/evaluator';
import type { JobReader } from '../stores/store.ts';

/** A file, and the job that it was compiled for. */
export interface Evaluation {
  readonly job: JobReader;
  readonly compilation: Compilation;
  readonly signal?: AbortSignal;
}

/** The defines that cannot run. */
export function skippedDefines({ defines }: Compilation): string[] {
  return defines.filter(({ clause }) => !clause).map(({ name }) => name);
}
