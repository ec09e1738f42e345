import { WORKBENCH_OWNER } from '../plan/task-leaf.ts';
import { fieldOf } from '../values.ts';
import type { StoredResult } from '../values.ts';

export { WORKBENCH_OWNER };

export function isWorkbenchResult(result: StoredResult): boolean {
  return fieldOf(result, 'owner') === WORKBENCH_OWNER;
}
