import { warning } from '../../syntax/diagnostic.ts';
import type { Check } from './check.ts';

export const tasksHaveResults: Check = ({ symbols, catalog }) =>
  [...symbols.defines].flatMap(([name, statements]) => {
    const task = statements.find((statement) => statement.task && !statement.broken);
    if (!catalog || catalog.notes || !task?.name || symbols.stored.has(name)) return [];
    const message = `The job has no ${name} results, so it matches nobody. Tasks are run only on a job that has notes.`;
    return [warning('no-results', task.name, message)];
  });
