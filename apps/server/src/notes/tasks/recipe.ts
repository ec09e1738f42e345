import type { RunnableTask } from '@nlpql/evaluator';
import { RULES_VERSION } from '@nlpql/tasks';
import type { DocumentSet, TaskSpec } from '@nlpql/tasks';
import { digestOf } from '../digest.ts';
import type { FileCohorts, Members } from './cohorts.ts';
import { COLUMNS } from './mention-rows.ts';

/** Rises when the lines or the file of a task's output change. */
const OUTPUT_FORMAT = 1;
const TERM_LISTS = new Set(['terms', 'secondTerms', 'excludedTerms']);

/** Which notes one task statement reads. */
export interface NoteChoice {
  readonly documentSets: readonly DocumentSet[];
  readonly cohorts: readonly Members[];
  readonly limit?: number;
}

/** All that decides a task's mentions. Its name and labels do not. */
export interface Recipe {
  /** It starts with `family`. */
  readonly fingerprint: string;
  /** Equal for recipes that differ only in their terms. */
  readonly family: string;
  readonly parts: readonly (NoteChoice & { readonly spec: TaskSpec })[];
}

export function recipeOf(task: RunnableTask, notes: string, { membersOf }: FileCohorts): Recipe {
  const parts = task.parts.map(({ spec, documentSets, cohorts }) => ({
    spec,
    documentSets,
    cohorts: cohorts.map(membersOf),
    limit: task.limit,
  }));
  const withoutTerms = JSON.stringify(parts, (key, value: unknown) =>
    TERM_LISTS.has(key) ? undefined : value,
  );
  const family = digestOf([OUTPUT_FORMAT, COLUMNS, RULES_VERSION, notes, withoutTerms]);
  return { fingerprint: `${family}-${digestOf(parts)}`, family, parts };
}
