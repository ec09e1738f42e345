import { isTimed } from '../plan/clause.ts';
import { allOf, anyOf } from '../plan/formula.ts';
import type { Formula } from '../plan/formula.ts';
import { childrenOn, coreOf } from './branches.ts';
import type { Branch } from './branches.ts';

/** A row of the plot: one clause, or several operands of one operator taken together. */
export interface UpSetSet {
  readonly text: string;
  /** Absent when it stands for several. */
  readonly branch?: Branch;
  readonly where: Formula;
}

const isUnnamed = ({ clause }: Branch): boolean => !('name' in clause);

function setOf(operand: Branch): UpSetSet {
  const [only, second] = childrenOn(operand);
  if (isUnnamed(operand) && only && !second && !only.excluded && operand.join !== 'atLeast')
    return setOf(only);
  return { text: operand.text, branch: operand, where: operand.where };
}

function distinct(sets: readonly UpSetSet[]): UpSetSet[] {
  const byMeaning = new Map<unknown, UpSetSet>();
  for (const set of sets) {
    const meaning = 'leaf' in set.where ? set.where.leaf.key : set;
    if (!byMeaning.has(meaning)) byMeaning.set(meaning, set);
  }
  return [...byMeaning.values()];
}

/** The parts of a set. A define that comes down to one leaf has none, and so keeps its name. */
function partsOf({ branch }: UpSetSet): UpSetSet[] {
  return branch ? childrenOn(coreOf(branch)).map(setOf) : [];
}

/** The operands that matter most, and one set for all the others. */
function largest(core: Branch, most: number, weigh: (where: Formula) => number): UpSetSet[] {
  const operands = childrenOn(core);
  // In an AND the rarest operands decide the most; the first of a NOT is never one of "the others".
  const weight = ({ where, excluded }: Branch): number =>
    core.join === 'NOT' && !excluded
      ? Number.MAX_VALUE
      : weigh(where) * (core.join === 'AND' ? -1 : 1);
  const ranked = operands.map((each) => ({ each, weight: weight(each) }));
  ranked.sort((a, b) => b.weight - a.weight);
  const others = new Set(ranked.slice(most - 1).map(({ each }) => each));
  const [word, join] = core.join === 'AND' ? ['all', allOf] : ['any', anyOf];
  const where = join([...others].map((each) => each.where));
  const rest = { text: `${word} of the other ${others.size}`, where };
  return distinct([...operands.filter((each) => !others.has(each)).map(setOf), rest]);
}

/**
 * At most `most` sets that together decide who is kept: the features where they are few enough,
 * and otherwise larger clauses, opened from the top for as long as they fit.
 */
export function setsOf(root: Branch, most: number, weigh: (where: Formula) => number): UpSetSet[] {
  const core = coreOf(root);
  if (core.children.length === 0 || (core.compound && isTimed(core.compound))) return [setOf(core)];
  let sets = distinct(childrenOn(core).map(setOf));
  // No one set can stand for the other operands of a count.
  if (sets.length > most)
    return core.join === 'atLeast' ? [setOf(core)] : largest(core, most, weigh);
  const queue = [...sets];
  // A define's name makes a good row, so what has no name is opened first.
  const take = (): UpSetSet | undefined =>
    queue.splice(
      Math.max(
        0,
        queue.findIndex(({ branch }) => branch && isUnnamed(branch)),
      ),
      1,
    )[0];
  for (let next = take(); next; next = take()) {
    const parts = partsOf(next);
    if (parts.length === 0) continue;
    const opened = distinct(sets.flatMap((set) => (set === next ? parts : [set])));
    if (opened.length > most) continue;
    sets = opened;
    queue.push(...parts);
  }
  return sets;
}
