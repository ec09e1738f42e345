export {
  type DocumentSet,
  noteFilter,
  readsText,
  sortReportTypes,
} from './documents/document-set.ts';
export { queryProblem } from './documents/query.ts';
export { RULES_VERSION, specProblem, TASK_LIMITS } from './limits.ts';
export type {
  Cue,
  LeftOut,
  LeftOutMention,
  LeftOutReason,
  Mention,
  Result,
  ResultFields,
} from './mention.ts';
export type { Note, Span } from './note.ts';
export { prepareTasks, type TaskRunner } from './runner.ts';
export type { TaskName, TaskSpec } from './spec.ts';
export { type Suggestion, suggestTerms } from './suggestions/suggest-terms.ts';
export { taskNamed, TASKS } from './tasks/all-tasks.ts';
export { resultDisplay } from './tasks/result.ts';
export type { TaskArgument, TaskDescription, TaskField } from './tasks/task.ts';
export { changedTerms, requiredTerms } from './terms/changes.ts';
export { expandMacro, type Macro } from './terms/inflections.ts';
export { looksLikePattern } from './terms/pattern.ts';
export { noteSignature, SIGNATURE_BYTES, signatureTest } from './terms/signature.ts';
export { SECTION_NAMES } from './text/heading-names.ts';
