import type { Compilation } from '../plan/compile.ts';
import { portabilityDiagnostics } from '../portability/index.ts';
import type { Diagnostic } from '../syntax/diagnostic.ts';

interface DiagnoseOptions {
  /** Warn where ClarityNLP would read the file differently. On unless `false`. */
  readonly portability?: boolean;
}

/** Everything that is wrong or doubtful in the file, in file order. */
export function diagnose(
  compilation: Compilation,
  { portability = true }: DiagnoseOptions = {},
): Diagnostic[] {
  const departures = portability ? portabilityDiagnostics(compilation) : [];
  return [...compilation.diagnostics, ...departures].sort((a, b) => a.start - b.start);
}
