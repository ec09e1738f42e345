/** The codes of the checks on tasks and their declarations. */
export type TaskCode = 'no-results' | 'no-vocabulary' | 'task-not-run' | 'unknown-declaration';
