import type { Diagnostic } from '@nlpql/evaluator';
import { create } from 'zustand';

interface Problems {
  /** The text that they are about. It lags behind while the user types. */
  readonly source: string | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

export const useProblems = create<Problems>(() => ({ source: undefined, diagnostics: [] }));

export function errorsFirst(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const rank = ({ severity }: Diagnostic): number => (severity === 'error' ? 0 : 1);
  return diagnostics.toSorted((a, b) => rank(a) - rank(b));
}
