import type { Compilation } from '../plan/compile.ts';
import { portabilityInSteps } from '../portability/index.ts';
import { finish } from '../steps.ts';
import type { Steps } from '../steps.ts';
import type { Diagnostic } from '../syntax/diagnostic.ts';

interface DiagnoseOptions {
  /** Warn where ClarityNLP would read the file differently. On unless `false`. */
  readonly portability?: boolean;
}

/** Everything that is wrong or doubtful in the file, in file order. */
export function diagnose(compilation: Compilation, options: DiagnoseOptions = {}): Diagnostic[] {
  return finish(diagnoseInSteps(compilation, options));
}

export function* diagnoseInSteps(
  compilation: Compilation,
  { portability = true }: DiagnoseOptions,
): Steps<Diagnostic[]> {
  const departures = portability ? yield* portabilityInSteps(compilation) : [];
  return [...compilation.diagnostics, ...departures].sort((a, b) => a.start - b.start);
}
