import { checkNoteLength, specProblem } from './limits.ts';
import type { Mention } from './mention.ts';
import type { TaskSpec } from './spec.ts';
import { prepareTask } from './tasks/all-tasks.ts';
import { Matcher } from './terms/matcher.ts';
import { Reading } from './text/reading.ts';

export interface TaskRunner {
  /** Each task's mentions in a note, in order of place. A task that is not `wanted` has none. */
  read(text: string, wanted?: readonly boolean[]): Mention[][];
}

/** Prepares tasks to be run together. With `leftOut`, mentions that give no result come too. */
export function prepareTasks(
  specs: readonly TaskSpec[],
  { leftOut = false }: { readonly leftOut?: boolean } = {},
): TaskRunner {
  for (const spec of specs) {
    const problem = specProblem(spec);
    if (problem !== undefined) throw new RangeError(problem);
  }
  const tasks = specs.map((spec) => prepareTask(spec, leftOut));
  const matcher = new Matcher(tasks.flatMap(({ lists }) => lists));

  return {
    read(text, wanted) {
      checkNoteLength(text);
      if (wanted && !wanted.includes(true)) return tasks.map(() => []);
      const reading = new Reading(text);
      const matches = matcher.find(text);
      let next = 0;
      return tasks.map((task, index) => {
        const own = matches.slice(next, (next += task.lists.length));
        return wanted && !wanted[index] ? [] : task.read(reading, own);
      });
    },
  };
}
