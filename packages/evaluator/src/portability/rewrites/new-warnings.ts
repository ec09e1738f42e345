import { compile } from '../../plan/compile.ts';
import type { Compilation } from '../../plan/compile.ts';
import { spanOf } from '../../syntax/diagnostic.ts';
import { printExpression } from '../../syntax/print.ts';
import type { Expression } from '../../syntax/tree.ts';
import { rewrite } from '../../syntax/walk.ts';
import type { Scope } from '../scope.ts';
import type { Site } from '../site.ts';

/** Trying each fix of a longer expression would be slow; `makePortable` still tries them. */
const MOST_NODES_TRIED = 100;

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

/** Whether the site would draw such a warning with another condition in the node's place. */
export function revealsWarning(
  { compilation }: Scope,
  site: Site,
  node: Expression,
  replacement: string,
): boolean {
  if (site.nodes.length > MOST_NODES_TRIED) return false;
  const at = spanOf(node);
  const changed = rewrite(site.root, (each) =>
    each.kind === node.kind && each.start === at.start && each.end === at.end
      ? { kind: 'feature', feature: { text: `(${replacement})`, ...at }, ...at }
      : each,
  );
  // A contradiction needs no data, and apart from its file a name may mean other results.
  return drawNewWarning({ ...compilation, catalog: undefined }, [
    printExpression(changed, { parentheses: 'written' }),
  ]);
}
