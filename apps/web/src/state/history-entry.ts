import { formulaKeys, mapFormula, parseLeaf } from '@nlpql/evaluator';
import type { Formula, Leaf } from '@nlpql/evaluator';
import type { Comparison } from './comparison.ts';
import type { Drill } from './workbench.ts';

/** Browsers limit an entry's size, and each step of Back has one. */
const LONGEST_TEXT = 200_000;

/** The list in view. It is kept with the browser's history, so it outlasts Back and a reload. */
export interface Lists {
  readonly drill: Drill | undefined;
  readonly comparison: Comparison;
}

interface HistoryEntry {
  readonly drill?: { readonly label: string; readonly where: Formula<string> };
  readonly comparison?: Comparison;
}

/** Criteria and choices, never ids. No server sees it, and a link cannot forge a list's label. */
export function toEntry({ drill, comparison }: Lists): HistoryEntry {
  const fits = (comparison.openedText?.length ?? 0) <= LONGEST_TEXT;
  return {
    drill: drill && { label: drill.label, where: formulaKeys(drill.where) },
    comparison: fits ? comparison : { ...comparison, openedText: undefined },
  };
}

function leafOf(key: string): Leaf {
  const leaf = parseLeaf(key);
  if (!leaf) throw new SyntaxError(`Not a leaf: ${key}`);
  return leaf;
}

export function fromEntry(entry: unknown): Lists {
  const { drill, comparison = {} } = (entry ?? {}) as HistoryEntry;
  try {
    return { drill: drill && { ...drill, where: mapFormula(drill.where, leafOf) }, comparison };
  } catch {
    // Another version of the page wrote it.
    return { drill: undefined, comparison };
  }
}
