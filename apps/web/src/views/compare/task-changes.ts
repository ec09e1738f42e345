/** In a comparison, the earlier version of an edited task is a feature of another name. */
import { resultLeavesOf } from '@nlpql/evaluator';
import type { Clause } from '@nlpql/evaluator';
import type { ClauseChange } from '@nlpql/evaluator/insight';

type ResultLeaf = ReturnType<typeof resultLeavesOf>[number];

/** One test of an edited task's results, as each text has it. */
export interface TaskChange {
  readonly before: ResultLeaf;
  readonly after: ResultLeaf;
}

/** `names` gives the task that each other name stands for. */
export function taskChangesOf(
  before: Clause,
  after: Clause,
  names: Readonly<Record<string, string>>,
): TaskChange[] {
  const later = new Map(resultLeavesOf(after).map((leaf) => [leaf.key, leaf]));
  return resultLeavesOf(before).flatMap((leaf) => {
    const name = Object.hasOwn(names, leaf.feature) ? names[leaf.feature] : undefined;
    const same =
      name === undefined ? undefined : later.get(leaf.key.split(leaf.feature).join(name));
    return same ? { before: leaf, after: same } : [];
  });
}

/** The change is one of an edited task's results, so the task's own line tells it. */
export function isOfTaskAlone(change: ClauseChange, tasks: readonly TaskChange[]): boolean {
  const clauses = change.kind === 'replaced' ? [change.before, change.after] : [change.clause];
  const keys = new Set(tasks.flatMap(({ before, after }) => [before.key, after.key]));
  const isEdited = (clause: Clause): boolean =>
    clause.kind === 'define'
      ? isEdited(clause.body)
      : clause.kind === 'leaf' && keys.has(clause.leaf.key);
  return clauses.every(isEdited);
}
