/** The codes of the checks on tasks and their declarations. */
export type TaskCode = 'no-results' | 'unknown-declaration';
