import type { TaskSources } from '@nlpql/api';
import { readTasksIn } from '@nlpql/evaluator';
import type { NotesProfile, RunnableTask, TaskPlan } from '@nlpql/evaluator';
import type { BoundTask } from './job-contents.ts';
import type { NotesJob } from './notes-job.ts';
import { slotsOf } from './result-document.ts';
import type { Cohorts, FileCohorts } from './tasks/cohorts.ts';
import { recipeOf } from './tasks/recipe.ts';
import type { RunOptions } from './tasks/task-runner.ts';

export interface FileTasks {
  readonly plans: ReadonlyMap<string, TaskPlan>;
  readonly cohorts: FileCohorts;
  readonly headingOf: (task: RunnableTask) => BoundTask['heading'];
}

/** What becomes of each task of a file, once the store has been asked for its cohorts. */
export async function planTasks(
  source: string,
  stored: NotesProfile['stored'],
  store: Pick<Cohorts, 'of'>,
  signal?: AbortSignal,
): Promise<FileTasks> {
  const first = readTasksIn(source, { stored });
  const cohorts = await store.of(first.values(), signal);
  const missingCohorts = cohorts.missing;
  const plans = missingCohorts.length > 0 ? readTasksIn(source, { stored, missingCohorts }) : first;
  const slots = slotsOf(plans.keys());
  const names = [...plans.keys()];
  const headingOf: FileTasks['headingOf'] = ({ name, final, parts }) => ({
    name,
    final,
    slot: slots.get(name) ?? 0,
    pipeline: names.indexOf(name) + 1,
    labels: parts.map(({ labels }) => labels),
  });
  return { plans, cohorts, headingOf };
}

export interface BindOptions extends RunOptions {
  /** Runs only the task of this name, or none for the empty name. The view is good for no other. */
  readonly only?: string;
}

export interface BoundFile extends FileTasks {
  readonly job: NotesJob;
  /** The tasks whose results were known already. */
  readonly cached: ReadonlySet<string>;
}

/** Runs the tasks of a file, in one reading of the notes, and gives the job as that file sees it. */
export async function bindTasks(
  job: NotesJob,
  { source, earlier }: TaskSources,
  options: BindOptions = {},
): Promise<BoundFile> {
  const { contents, services } = job;
  const { signal, only } = options;
  const { stored } = await contents.profile(signal);
  const file = await planTasks(source, stored, services.cohorts, signal);
  const named = new Map([...file.plans].map(([name, plan]) => [name, { plan, from: file }]));
  const aliases = new Map<string, string>();
  if (earlier) {
    const from = await planTasks(earlier.source, stored, services.cohorts, signal);
    for (const [alias, name] of Object.entries(earlier.names)) {
      const plan = from.plans.get(name);
      if (plan && plan.state !== 'stored') named.set(alias, { plan, from });
      else aliases.set(alias, name);
    }
  }

  const notRun = new Map<string, string>();
  const wanted = [...named].flatMap(([name, { plan, from }]) => {
    if (plan.state === 'not-run') notRun.set(name, plan.cause);
    if (plan.state !== 'run' || (only !== undefined && name !== only)) return [];
    const recipe = recipeOf(plan, contents.notes.fingerprint, from.cohorts);
    return [{ name, recipe, heading: { ...from.headingOf(plan), name } }];
  });
  const outputs = await services.runner.run(
    contents,
    wanted.map(({ recipe }) => recipe),
    options,
  );
  const run = new Map<string, BoundTask>();
  const cached = new Set<string>();
  for (const { name, recipe, heading } of wanted) {
    const answer = outputs.get(recipe.fingerprint);
    if (!answer) throw new RangeError(`The task ${name} gave no output.`);
    run.set(name, { output: answer.output, heading });
    if (answer.cached) cached.add(name);
  }
  const bindings = { run, notRun, aliases, missingCohorts: file.cohorts.missing };
  return { ...file, job: job.with(bindings), cached };
}
