import type { Diagnostic } from '@nlpql/evaluator';
import { create } from 'zustand';

const STORAGE_KEY = 'nlpql-claritynlp-warnings';

interface Problems {
  /** The text that they are about. It lags behind while the user types. */
  readonly source: string | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

export const useProblems = create<Problems>(() => ({ source: undefined, diagnostics: [] }));

export function isDifference({ code }: Diagnostic): boolean {
  return code.startsWith('claritynlp-');
}

/** Whether to warn where ClarityNLP would read the file differently. */
export const usePortability = create<boolean>(() => {
  try {
    return localStorage.getItem(STORAGE_KEY) !== 'off';
  } catch {
    return true;
  }
});

export function setPortability(on: boolean): void {
  usePortability.setState(on, true);
  try {
    if (on) localStorage.removeItem(STORAGE_KEY);
    else localStorage.setItem(STORAGE_KEY, 'off');
  } catch {
    // Where a policy forbids storage, the choice lasts for this visit.
  }
}

export function errorsFirst(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const rank = ({ severity }: Diagnostic): number => (severity === 'error' ? 0 : 1);
  return diagnostics.toSorted((a, b) => rank(a) - rank(b));
}
