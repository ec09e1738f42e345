import { WORKBENCH_OWNER } from '../plan/task-leaf.ts';
import { fieldOf } from '../values.ts';
import type { StoredResult } from '../values.ts';

export { WORKBENCH_OWNER };

/** The `owner` of the written results of a task that the workbench ran. */
export const TASK_OWNER = 'nlpql-workbench-task';

export function isWorkbenchResult(result: StoredResult): boolean {
  return fieldOf(result, 'owner') === WORKBENCH_OWNER;
}
