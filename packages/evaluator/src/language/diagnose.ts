import type { Compilation } from '../plan/compile.ts';
import type { Diagnostic } from '../syntax/diagnostic.ts';

export interface DiagnoseOptions {
  /** Warn where ClarityNLP would read the file differently. On unless `false`. */
  readonly portability?: boolean;
}

/** Everything that is wrong or doubtful in the file, in file order. */
export function diagnose(compilation: Compilation, _options: DiagnoseOptions = {}): Diagnostic[] {
  return [...compilation.diagnostics];
}
