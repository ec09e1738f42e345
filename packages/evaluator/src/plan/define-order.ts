import { error } from '../syntax/diagnostic.ts';
import type { Diagnostic } from '../syntax/diagnostic.ts';
import type { Name } from '../syntax/tree.ts';

interface DefineOrder {
  /** Each name after those it uses, except within a cycle. */
  readonly names: readonly string[];
  /** One error for each cycle, by the define whose use closes it. */
  readonly cycles: ReadonlyMap<string, Diagnostic>;
}

function cycleError(path: readonly string[], use: Name): Diagnostic {
  const names = [...path.slice(path.indexOf(use.text)), use.text];
  const shown = names.length > 12 ? [...names.slice(0, 8), '...', ...names.slice(-3)] : names;
  return error('cycle', use, `A define cannot depend on itself: ${shown.join(' → ')}.`);
}

/** Sorts defines by what they use. It keeps its own stack, because chains may be long. */
export function orderDefines(uses: ReadonlyMap<string, readonly Name[]>): DefineOrder {
  const done = new Set<string>();
  const cycles = new Map<string, Diagnostic>();
  const progress = new Map<string, number>();
  for (const root of uses.keys()) {
    const path = done.has(root) ? [] : [root];
    for (let name = path.at(-1); name !== undefined; name = path.at(-1)) {
      const next = progress.get(name) ?? 0;
      progress.set(name, next + 1);
      const use = uses.get(name)?.[next];
      if (!use) {
        done.add(name);
        path.pop();
      } else if (done.has(use.text) || !uses.has(use.text)) continue;
      else if (!progress.has(use.text)) path.push(use.text);
      else if (!cycles.has(name)) cycles.set(name, cycleError(path, use));
    }
  }
  return { names: [...done], cycles };
}
