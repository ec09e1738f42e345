import { specProblem, taskNamed } from '@nlpql/tasks';
import type { TaskName, TaskSpec } from '@nlpql/tasks';
import { changeTo, spanOf, warning } from '../syntax/diagnostic.ts';
import type { ObjectEntry, SourceFile, Value } from '../syntax/tree.ts';
import {
  booleanIn,
  calleeOf,
  clarityFunction,
  entriesOf,
  listIn,
  numberIn,
  textsIn,
} from './argument-values.ts';
import type { Call } from './argument-values.ts';
import type { TaskScope } from './declarations.ts';
import { cohortsIn } from './read-cohorts.ts';
import type { MissingCohorts } from './read-cohorts.ts';
import { documentSetsIn } from './read-document-sets.ts';
import { termsIn } from './read-terms.ts';
import { CannotRun } from './task-plan.ts';
import type { TaskPart, WrittenTerm } from './task-plan.ts';

const VOCABULARY_ARGUMENTS = ['include_synonyms', 'include_descendants', 'include_ancestors'];

function taskOf(call: Call): TaskName {
  const at = spanOf(call.names[0] ?? call, call.names.at(-1));
  const last = call.names.at(-1)?.text ?? '';
  const task = taskNamed(last);
  if (task && clarityFunction(call)) return task;
  if (task) throw new CannotRun(at, 'Tasks start with Clarity.', changeTo(at, `Clarity.${last}`));
  const cause = `The workbench does not have the task ${calleeOf(call)}. Add results of this name to the job, or use one of its five tasks.`;
  throw new CannotRun(at, cause);
}

const formsOf = (terms: readonly WrittenTerm[]): string[] => [
  ...new Set(terms.flatMap(({ forms }) => forms)),
];

/** One task statement. It throws `CannotRun`. */
export function readTask(
  scope: TaskScope,
  call: Value,
  missing: MissingCohorts,
): { part: TaskPart; terms: WrittenTerm[] } {
  if (call.kind !== 'call') throw new CannotRun(call, 'This is not a call of a task.');
  const { file } = scope;
  const task = taskOf(call);
  const callee = spanOf(call.names[0] ?? call, call.names.at(-1));
  const entries = entriesOf(call);
  const all = (name: string): ObjectEntry[] =>
    entries.filter(({ key }) => key.text === name || key.text === `${name}s`);
  const last = <T>(
    name: string,
    read: (from: SourceFile, entry: ObjectEntry) => T,
  ): T | undefined =>
    all(name)
      .map((entry) => read(file, entry))
      .at(-1);
  const terms: WrittenTerm[] = [];
  const sought = (name: string, isRequired = true): string[] => {
    const [entry] = all(name);
    if (!entry && isRequired) throw new CannotRun(callee, `${task} needs the argument ${name}.`);
    const found = all(name).flatMap((each) => termsIn(scope, each));
    if (entry && found.length === 0) throw new CannotRun(entry.value, `Its ${name} has no terms.`);
    for (const term of found) terms.push(term);
    return formsOf(found);
  };

  const cohorts = all('cohort').flatMap((entry) => cohortsIn(scope, entry, missing));
  const documentSets = all('documentset').flatMap((entry) => documentSetsIn(scope, entry));
  const common = {
    terms: sought(
      task === 'TermProximityTask' ? 'termset1' : 'termset',
      task !== 'MeasurementFinder',
    ),
    excludedTerms: formsOf(all('excluded_termset').flatMap((entry) => termsIn(scope, entry))),
    sections: all('section').flatMap((entry) => listIn(file, entry)),
    caseSensitive: last('case_sensitive', booleanIn) ?? false,
  };
  const specOf = (): TaskSpec => {
    switch (task) {
      case 'TermFinder':
      case 'ProviderAssertion':
      case 'MeasurementFinder':
        return { task, ...common };
      case 'ValueExtraction':
        return {
          task,
          ...common,
          minimumValue: last('minimum_value', numberIn),
          maximumValue: last('maximum_value', numberIn),
          enumList: last('enum_list', listIn),
          valuesBeforeTerms: last('values_before_terms', booleanIn) ?? false,
          denominatorOnly: last('denom_only', booleanIn) ?? false,
        };
      case 'TermProximityTask': {
        const secondTerms = sought('termset2');
        const wordDistance = last('word_distance', numberIn);
        if (wordDistance === undefined)
          throw new CannotRun(callee, `${task} needs the argument word_distance.`);
        const anyOrder = last('any_order', booleanIn) ?? false;
        return { task, ...common, secondTerms, wordDistance, anyOrder };
      }
    }
  };
  const spec = specOf();
  const problem = specProblem(spec);
  if (problem) throw new CannotRun(callee, problem);

  for (const entry of VOCABULARY_ARGUMENTS.flatMap(all)) {
    const message = `${entry.key.text} needs a vocabulary that the workbench lacks, so only the written terms are matched.`;
    if (booleanIn(file, entry)) scope.warnings.push(warning('no-vocabulary', entry.key, message));
  }
  const labels = {
    display_name: last('display_name', textsIn)?.[0],
    concept_code: last('code', textsIn)?.[0] ?? '',
    concept_code_system: last('code_system', textsIn)?.[0] ?? '',
  };
  return { part: { spec, documentSets, cohorts, labels }, terms };
}
