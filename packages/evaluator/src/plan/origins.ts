import { rowLeavesOf } from './narrow.ts';
import type { Define } from './plan-defines.ts';

const known = new WeakMap<readonly Define[], Map<string, readonly string[]>>();

/** The stored features whose results `name.field` reads: itself, or those behind a define. */
export function originsOf(
  { defines }: { readonly defines: readonly Define[] },
  name: string,
): readonly string[] {
  const byName = known.get(defines) ?? new Map<string, readonly string[]>();
  known.set(defines, byName);
  let origins = byName.get(name);
  if (!origins) {
    const define = defines.find((each) => each.name === name);
    const leaves = define?.clause ? rowLeavesOf(define.clause) : [];
    origins = define ? [...new Set(leaves.map(({ feature }) => feature))] : [name];
    byName.set(name, origins);
  }
  return origins;
}
