import { warning } from '../../syntax/diagnostic.ts';
import type { Check } from './check.ts';

export const tasksHaveResults: Check = ({ symbols, catalog }) =>
  [...symbols.defines].flatMap(([name, statements]) => {
    const task = statements.find((statement) => statement.task && !statement.broken);
    if (!catalog || !task?.name || symbols.stored.has(name)) return [];
    const message = `The job has no ${name} results, so it matches nobody. The workbench does not run NLP tasks.`;
    return [warning('no-results', task.name, message)];
  });
