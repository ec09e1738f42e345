import type { TupleFormat } from '@nlpql/api';
import type { Compilation } from '@nlpql/evaluator';
import type { JobReader } from '../stores/store.ts';
import type { Disclosure } from '../workspace/disclosure.ts';

/** A file, and the job that it was compiled for. */
export interface Evaluation {
  readonly job: JobReader;
  readonly compilation: Compilation;
  readonly tuples?: TupleFormat;
  readonly signal?: AbortSignal;
  /** Is told of each patient whose data goes into the output, for the audit log. */
  readonly disclosure?: Disclosure;
}

/** The defines that cannot run. */
export function skippedDefines({ defines }: Compilation): string[] {
  return defines.filter(({ clause }) => !clause).map(({ name }) => name);
}
