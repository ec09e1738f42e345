import type { TaskName, TaskSpec } from '../spec.ts';
import { measurementFinder } from './measurement-finder.ts';
import { providerAssertion } from './provider-assertion.ts';
import type { PreparedTask, Task, TaskDescription } from './task.ts';
import { termFinder } from './term-finder.ts';
import { termProximity } from './term-proximity.ts';
import { valueExtraction } from './value-extraction.ts';

const ALL_TASKS: { readonly [Name in TaskName]: Task<Extract<TaskSpec, { task: Name }>> } = {
  TermFinder: termFinder,
  ProviderAssertion: providerAssertion,
  ValueExtraction: valueExtraction,
  MeasurementFinder: measurementFinder,
  TermProximityTask: termProximity,
};

export const TASKS: Readonly<Record<TaskName, TaskDescription>> = ALL_TASKS;

/** The task that a name in NLPQL means, without its library: `Finder` is `TermFinder`. */
export function taskNamed(name: string): TaskName | undefined {
  return (Object.keys(TASKS) as TaskName[]).find(
    (task) => task === name || TASKS[task].aliases.includes(name),
  );
}

export function prepareTask(spec: TaskSpec, explain: boolean): PreparedTask {
  const task: Task<TaskSpec> = ALL_TASKS[spec.task];
  return task.prepare(spec, explain);
}
