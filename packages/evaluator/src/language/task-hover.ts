import { TASKS } from '@nlpql/tasks';
import type { Compilation } from '../plan/compile.ts';
import { spanOf } from '../syntax/diagnostic.ts';
import type { Span } from '../syntax/diagnostic.ts';
import { argumentNamed, taskCallsIn } from '../tasks/task-calls.ts';
import { counted } from '../wording.ts';
import { documentSetTypes } from './document-set-types.ts';
import type { Hover } from './hover-content.ts';

const MOST_TYPES = 8;

/** A summary marks names as code, and a hover is plain text. */
export const plainSummary = (summary: string): string => summary.replaceAll('`', '');

/** For a task's name or one of its arguments. */
export function taskHover({ file }: Compilation, offset: number): Hover | undefined {
  const holds = ({ start, end }: Span): boolean => start <= offset && offset < end;
  const names = (items: readonly { name: string }[]): string =>
    items.map(({ name }) => name).join(', ');
  for (const { task, callee, entries } of taskCallsIn(file)) {
    const { summary, fields, arguments: taken } = TASKS[task];
    if (holds(callee)) {
      const facts = [
        { label: 'Arguments', value: names(taken) },
        { label: 'Fields', value: names(fields) },
      ];
      return {
        kind: 'declaration',
        title: task,
        detail: 'task',
        meaning: summary,
        facts,
        ...callee,
      };
    }
    const key = entries.find((entry) => holds(entry.key))?.key;
    const argument = key && argumentNamed(task, key.text);
    if (!key || !argument) continue;
    return {
      kind: 'field',
      title: argument.name,
      detail: `${argument.required ? 'required ' : ''}argument of ${task}`,
      meaning: plainSummary(argument.summary),
      facts: [],
      ...spanOf(key),
    };
  }
  return undefined;
}

/** The job's report types that a document set takes and leaves. */
export function documentSetFacts(compilation: Compilation, name: string): Hover['facts'] {
  const set = documentSetTypes(compilation).findLast((each) => each.name === name);
  if (!set || set.problem) return [];
  const described = (types: typeof set.taken): string => {
    const shown = types
      .slice(0, MOST_TYPES)
      .map((type) => `${type.name || 'no type'} (${counted(type.notes, 'note')})`);
    if (types.length > MOST_TYPES) shown.push(`${types.length - MOST_TYPES} more`);
    return shown.join(', ') || 'none';
  };
  return [
    { label: set.narrowed ? 'Takes from' : 'Takes', value: described(set.taken) },
    { label: 'Leaves', value: described(set.left) },
  ];
}
