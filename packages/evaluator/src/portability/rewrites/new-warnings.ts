import { compile } from '../../plan/compile.ts';
import type { Compilation } from '../../plan/compile.ts';
import { spanOf } from '../../syntax/diagnostic.ts';
import { printExpression } from '../../syntax/print.ts';
import type { Expression } from '../../syntax/tree.ts';
import { rewrite } from '../../syntax/walk.ts';
import type { CheckedFile } from '../checked-file.ts';
import type { WhereExpression } from '../where-expression.ts';

/** Trying each fix of a longer expression would be slow; `makePortable` still tries them. */
const MOST_NODES_TRIED = 100;

/** Whether `after` has a kind of diagnostic that `before` has not. */
export function hasNewDiagnosticCode(before: Compilation, after: Compilation): boolean {
  if (after.diagnostics.length === 0) return false;
  const known = new Set(before.diagnostics.map(({ code }) => code));
  return after.diagnostics.some(({ code }) => !known.has(code));
}

/**
 * Whether these expressions would draw a kind of warning that the file does not have, as when
 * writing out a define shows that a condition can never hold.
 */
export function causeNewWarning(compilation: Compilation, expressions: readonly string[]): boolean {
  const source = expressions.map((text, i) => `define $${i}: where ${text};`).join('');
  const options = { catalog: compilation.catalog, assumeFeatures: true };
  return hasNewDiagnosticCode(compilation, compile(source, options));
}

/** Whether the expression would draw such a warning with another condition in the node's place. */
export function revealsWarning(
  { compilation }: CheckedFile,
  where: WhereExpression,
  node: Expression,
  replacement: string,
): boolean {
  if (where.nodes.length > MOST_NODES_TRIED) return false;
  const at = spanOf(node);
  const changed = rewrite(where.root, (each) =>
    each.kind === node.kind && each.start === at.start && each.end === at.end
      ? { kind: 'feature', feature: { text: `(${replacement})`, ...at }, ...at }
      : each,
  );
  // The job is left out: a contradiction needs no data, and outside this file a define's name
  // would mean the stored results of that name.
  return causeNewWarning({ ...compilation, catalog: undefined }, [
    printExpression(changed, { parentheses: 'written' }),
  ]);
}
