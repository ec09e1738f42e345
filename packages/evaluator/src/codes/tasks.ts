/** The codes of the checks on tasks and their declarations. */
export type TaskCode =
  | 'no-results'
  | 'no-such-notes'
  | 'term-like-pattern'
  | 'unknown-argument'
  | 'no-vocabulary'
  | 'task-not-run'
  | 'unknown-declaration';
