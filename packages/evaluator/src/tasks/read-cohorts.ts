import type { NotesProfile } from '../analysis/catalog.ts';
import type { ObjectEntry } from '../syntax/tree.ts';
import { excerpt } from '../wording.ts';
import {
  calleeOf,
  clarityFunction,
  entriesOf,
  entrySpan,
  itemsOf,
  removal,
  textOf,
} from './argument-values.ts';
import { declarationOf } from './declarations.ts';
import type { TaskScope } from './declarations.ts';
import { CannotRun } from './task-plan.ts';
import type { JobCohort } from './task-plan.ts';

export type MissingCohorts = NonNullable<NotesProfile['missingCohorts']>;

export const REMOVE_COHORT = "Remove the cohort, and read every patient's notes";

export function cohortsIn(
  scope: TaskScope,
  entry: ObjectEntry,
  missing: MissingCohorts,
): JobCohort[] {
  const { file } = scope;
  const remove = removal(file, REMOVE_COHORT, entrySpan(entry));
  return itemsOf(entry.value).map((item) => {
    const { name, value } = declarationOf(scope, 'cohort', item, remove);
    const refusal = (why: string): CannotRun =>
      new CannotRun(entrySpan(entry), `Its cohort ${excerpt(name)} ${why}.`, remove);
    if (value.kind !== 'call') throw refusal('does not come from Clarity.getJobResults');
    if (clarityFunction(value) !== 'getJobResults') {
      const origin = value.names[0]?.text === 'OHDSI' ? 'an OHDSI database' : calleeOf(value);
      throw refusal(`comes from ${origin}, which the workbench cannot read`);
    }
    const given = new Map(entriesOf(value).map((each) => [each.key.text, each.value]));
    const take = (key: string): string | undefined => {
      const argument = given.get(key);
      given.delete(key);
      const text = argument && textOf(file, argument);
      if (argument && text === undefined) throw refusal(`needs one value for ${key}`);
      return text;
    };
    const [job, feature] = [take('job_id'), take('nlpql_feature')];
    const context = take('context')?.toLowerCase() ?? 'patient';
    const [other] = given.keys();
    if (other !== undefined)
      throw refusal(`filters by ${excerpt(other)}, which the workbench cannot`);
    if (!job) throw refusal('names no job_id');
    if (context !== 'patient' && context !== 'document')
      throw refusal('has a context other than Patient and Document');
    const lacking = missing.find(
      (each) => each.job === job && (each.feature === undefined || each.feature === feature),
    );
    if (!lacking) return { job, feature, context };
    throw refusal(
      lacking.feature === undefined
        ? `comes from job ${excerpt(job)}, and the store has no results of that job`
        : `comes from job ${excerpt(job)}, which has no ${excerpt(lacking.feature)} results`,
    );
  });
}
