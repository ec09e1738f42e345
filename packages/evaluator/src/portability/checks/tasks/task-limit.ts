import { taskCallsIn } from '../../../tasks/task-calls.ts';
import type { PortabilityCheck } from '../../check.ts';

/** `limit` and `debug`. They matter only where the workbench runs the tasks itself. */
export const taskLimit: PortabilityCheck = {
  code: 'claritynlp-limit',
  find: ({ compilation: { file, catalog } }) => {
    if (!catalog?.notes || taskCallsIn(file).length === 0) return [];
    const limit = file.statements.findLast(({ kind }) => kind === 'limit');
    const at = limit ?? file.statements.find(({ kind }) => kind === 'debug');
    const message = limit
      ? 'ClarityNLP will read other notes: its limit counts only those that hold a term, and overshoots by up to a batch.'
      : 'ClarityNLP will read only about 1,000 notes for each task, because of debug. Here it limits nothing.';
    return at && !at.broken ? [{ at, message }] : [];
  },
};
