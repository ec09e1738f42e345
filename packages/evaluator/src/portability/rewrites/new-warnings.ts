import { compile } from '../../plan/compile.ts';
import type { Compilation } from '../../plan/compile.ts';

/** Whether `after` has a kind of diagnostic that `before` has not. */
export function hasNewKind(before: Compilation, after: Compilation): boolean {
  if (after.diagnostics.length === 0) return false;
  const known = new Set(before.diagnostics.map(({ code }) => code));
  return after.diagnostics.some(({ code }) => !known.has(code));
}

/**
 * Whether these expressions would draw a kind of warning that the file does not have, as when
 * writing out a define shows that a condition can never hold.
 */
export function drawNewWarning(compilation: Compilation, expressions: readonly string[]): boolean {
  const source = expressions.map((text, i) => `define $${i}: where ${text};`).join('');
  const options = { catalog: compilation.catalog, assumeFeatures: true };
  return hasNewKind(compilation, compile(source, options));
}
