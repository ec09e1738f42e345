import type { DiagnosticCode } from '../codes/diagnostic-code.ts';
import type { Compilation } from '../plan/compile.ts';
import { warning } from '../syntax/diagnostic.ts';
import type { Diagnostic } from '../syntax/diagnostic.ts';
import type { Difference } from './check.ts';
import { PORTABILITY_CHECKS } from './checks/all-checks.ts';
import { checkedFileOf } from './checked-file.ts';

export function diagnosticOf(
  code: DiagnosticCode,
  { at, message, rewrite }: Difference,
): Diagnostic {
  const fixes = rewrite ? [{ title: rewrite.title, edits: rewrite.edits }] : [];
  return warning(code, at, message, ...fixes);
}

/**
 * Where ClarityNLP will not do what the file says, in file order. Each is a warning whose code
 * starts with `claritynlp-`, with at most one fix, which keeps the meaning.
 */
export function portabilityDiagnostics(compilation: Compilation): Diagnostic[] {
  const checked = checkedFileOf(compilation);
  const found = PORTABILITY_CHECKS.flatMap(({ code, find }) =>
    find(checked).map((difference) => diagnosticOf(code, difference)),
  );
  return found.sort((a, b) => a.start - b.start);
}
