import { TASKS } from '@nlpql/tasks';
import { nearestNames } from '../../nearest.ts';
import { changeTo, warning } from '../../syntax/diagnostic.ts';
import { argumentNamed, taskCallsIn } from '../../tasks/task-calls.ts';
import { excerpt, listed } from '../../wording.ts';
import type { Check } from './check.ts';

/** A misspelled `minimum_value` would otherwise be dropped without a word. */
export const knownArguments: Check = ({ file, catalog }) => {
  if (!catalog?.notes) return [];
  return taskCallsIn(file)
    .filter(({ define }) => !catalog.notes?.stored.includes(define))
    .flatMap(({ task, entries }) =>
      entries.flatMap(({ key }) => {
        if (argumentNamed(task, key.text)) return [];
        const names = TASKS[task].arguments.map(({ name }) => name);
        const nearest = nearestNames(key.text, new Set(names));
        const hint = nearest.length > 0 ? ` Did you mean ${listed(nearest, 'or')}?` : '';
        const message = `${task} has no argument called ${excerpt(key.text)}, so it has no effect.${hint}`;
        const fixes = nearest.map((name) => changeTo(key, `"${name}"`));
        return [warning('unknown-argument', key, message, ...fixes)];
      }),
    );
};
