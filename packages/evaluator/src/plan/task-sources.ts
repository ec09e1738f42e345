/** What a request needs to say about a file's tasks, when it sends leaves and not the file. */
import { applyEdits, replace } from '../syntax/diagnostic.ts';
import { nodesOf } from '../syntax/walk.ts';
import type { TaskPlan } from '../tasks/task-plan.ts';
import { resultLeavesOf } from './clause.ts';
import type { Clause } from './clause.ts';
import { compile } from './compile.ts';
import type { Compilation } from './compile.ts';

const STEERING = new Set(['termset', 'documentset', 'cohort', 'limit']);

/** The statements that decide what the tasks find. Editing an expression leaves it the same. */
export function taskSourceOf({ file }: Pick<Compilation, 'file'>): string {
  return file.statements
    .filter(
      (each) => !each.broken && (each.kind === 'define' ? each.task : STEERING.has(each.kind)),
    )
    .map(({ start, end }) => file.source.slice(start, end))
    .join('\n');
}

const LISTS_IN_ANY_ORDER = new Set(['terms', 'secondTerms', 'excludedTerms', 'sections']);

/** Equal for tasks that find the same in any notes. It is empty for one that is not run. */
function meaningOfTask(plan: TaskPlan | undefined): string {
  if (plan?.state !== 'run') return '';
  const parts = plan.parts.map(({ spec, documentSets, cohorts }) => [spec, documentSets, cohorts]);
  return JSON.stringify([parts, plan.limit], (key, value: unknown) =>
    LISTS_IN_ANY_ORDER.has(key) ? (value as string[]).toSorted() : value,
  );
}

/** The tasks that a clause rests on: the defines of the file that its leaves are results of. */
function namesUnder(clause: Clause): string[] {
  return [...new Set(resultLeavesOf(clause).map(({ feature }) => feature))].sort();
}

/** Changes with the tasks that are run for a clause. It is empty if there is none. */
export function taskMeaningOf({ tasks }: Compilation, clause: Clause): string {
  return namesUnder(clause)
    .map((name) => meaningOfTask(tasks.get(name)))
    .join('');
}

export interface EarlierClause {
  readonly clause: Clause;
  /** What a request sends as `tasks.earlier`. Absent if the two files' tasks agree. */
  readonly earlier?: { readonly source: string; readonly names: Record<string, string> };
}

/**
 * The clause of a define of `before`, with a new name for each task that `after` changes, so that
 * one formula can hold the results of both versions.
 */
export function asEarlier(clause: Clause, before: Compilation, after: Compilation): EarlierClause {
  const aliases = new Map<string, string>();
  const taken = new Set([...before.symbols.features, ...after.symbols.features]);
  for (const name of namesUnder(clause)) {
    if (meaningOfTask(before.tasks.get(name)) === meaningOfTask(after.tasks.get(name))) continue;
    let alias = `${name}_before`;
    while (taken.has(alias)) alias += '_';
    taken.add(alias);
    aliases.set(name, alias);
  }
  const define = before.defines.find((each) => each.clause === clause);
  if (!define || aliases.size === 0) return { clause };

  const edits = before.defines
    .flatMap(({ statements, analyses }) => [
      ...statements.flatMap(({ name }) => name ?? []),
      ...analyses
        .flatMap(({ resolved }) => nodesOf(resolved))
        .flatMap((node) => ('feature' in node ? [node.feature] : [])),
    ])
    .flatMap((name) => {
      const alias = aliases.get(name.text);
      // Spaces keep a name apart from the operators of a run-together name.
      return alias === undefined ? [] : [replace(name, ` ${alias} `)];
    });
  const { catalog, context, file } = before;
  const renamed = compile(applyEdits(file.source, edits), {
    catalog: catalog && { features: catalog.features },
    context,
    assumeFeatures: true,
  });
  const name = aliases.get(define.name) ?? define.name;
  const names = Object.fromEntries([...aliases].map(([own, alias]) => [alias, own]));
  return {
    clause: renamed.defines.find((each) => each.name === name)?.clause ?? clause,
    earlier: { source: taskSourceOf(before), names },
  };
}
