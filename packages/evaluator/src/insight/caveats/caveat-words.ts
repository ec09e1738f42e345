import type { Clause } from '../../plan/clause.ts';
import { subclausesOf } from '../../plan/clause.ts';
import type { Context } from '../../syntax/tree.ts';
import { counted, listed } from '../../wording.ts';
import type { FeatureFacts } from '../feature-facts.ts';
import type { Caveat } from './caveats.ts';

/** Something that the count leaves out, and that no edit of the define can put in. */
export interface Omission {
  /** Short enough to stand beside the count. */
  readonly label: string;
  readonly sentence: string;
}

/** Follows a number of patients: `in only because of historical mentions`. */
export function caveatPhrase({ doubt }: Caveat, side: 'lost' | 'gained'): string {
  return `${side === 'lost' ? 'in' : 'out'} only because of ${doubt?.results ?? 'these kinds of result, taken together'}`;
}

/** The features that the clause asks for, and those that it excludes. */
function collect(clause: Clause, into: readonly [Set<string>, Set<string>]): void {
  if (clause.kind === 'leaf') into[0].add(clause.leaf.feature);
  for (const [i, each] of subclausesOf(clause).entries()) {
    const excluded =
      i > 0 && (clause.kind === 'NOT' || (clause.kind === 'time' && clause.relation.negated));
    collect(each, excluded ? [into[1], into[0]] : into);
  }
}

/** One for each task under the clause that has no results. */
export function missingTasks(clause: Clause, facts: FeatureFacts, context: Context): Omission[] {
  const [wanted, excluded] = [new Set<string>(), new Set<string>()];
  collect(clause, [wanted, excluded]);
  return [...new Set([...excluded, ...wanted])].filter(facts.lacks).map((name) => ({
    label: excluded.has(name) ? `${name} not applied` : `no ${name} results`,
    sentence: `The job has no ${name} results: the task was not run, or found nothing. So it ${excluded.has(name) ? `excludes no ${context}` : `holds for no ${context}`}.`,
  }));
}

export function ungroupedResults(count: number, context: Context): Omission[] {
  const field = context === 'patient' ? 'subject' : 'report_id';
  const results = counted(count, 'result');
  return count === 0
    ? []
    : [
        {
          label: `${results} left out: no ${context} id`,
          sentence: `The job has ${results} with no single ${field}. Such a result belongs to no ${context}, and is in no count.`,
        },
      ];
}

/** The sentence for `changedStoredTasks`. */
export function unseenEdit(tasks: readonly string[]): Omission[] {
  const sentence = `The edit to the terms or arguments of ${listed(tasks, 'and')} cannot show on this job: it holds stored results, and the task is not run again. Run the file on notes, here or in ClarityNLP, to see its effect.`;
  return tasks.length === 0 ? [] : [{ label: 'edit not in this count', sentence }];
}

/** Results on a side of a time relation, or before `ON AT LEAST`, that have no day. */
export function undatedResults(count: number): Omission[] {
  if (count === 0) return [];
  const sentence = `This definition looks at days, and ${counted(count, 'result')} that it reads ${count === 1 ? 'has' : 'have'} no usable date. Such a result passes no time relation, even one with NOT, and adds no day to a count of days.`;
  return [{ label: `${counted(count, 'result')} with no date`, sentence }];
}
