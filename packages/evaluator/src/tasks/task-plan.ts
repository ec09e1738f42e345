import type { DocumentSet, TaskSpec } from '@nlpql/tasks';
import type { Fix, Span } from '../syntax/diagnostic.ts';

/** A term where the file writes it. */
export interface WrittenTerm extends Span {
  readonly text: string;
  /** Absent for a term that stands in the task's own arguments. */
  readonly termset?: string;
  /** What is looked for: the term, and what macros add to it. */
  readonly forms: readonly string[];
}

/** The patients, or documents, that have results in another job. */
export interface JobCohort {
  readonly job: string;
  /** Absent for results of any feature. */
  readonly feature?: string;
  readonly context: 'patient' | 'document';
}

/** One task statement, with every name resolved. */
export interface TaskPart {
  readonly spec: TaskSpec;
  /** It reads the notes of any of these, or all notes if there is none. */
  readonly documentSets: readonly DocumentSet[];
  /** It reads only the notes of all of these. */
  readonly cohorts: readonly JobCohort[];
  /** Fields that each result carries as they are. */
  readonly labels: {
    readonly display_name?: string;
    readonly concept_code: string;
    readonly concept_code_system: string;
  };
}

export interface RunnableTask {
  readonly name: string;
  readonly state: 'run';
  readonly final: boolean;
  /** One for each task statement of this name. */
  readonly parts: readonly TaskPart[];
  readonly limit?: number;
  /** Without the excluded terms. */
  readonly terms: readonly WrittenTerm[];
}

/** The span is the text that causes it. */
export interface TaskNotRun extends Span {
  readonly name: string;
  readonly state: 'not-run';
  /** Whole sentences. */
  readonly cause: string;
  readonly fixes: readonly Fix[];
}

/** Where the results of a task define come from, in a job with notes. */
export type TaskPlan =
  | RunnableTask
  | TaskNotRun
  | { readonly name: string; readonly state: 'stored' };

/** Ends the reading of a task that cannot be run as it is written. */
export class CannotRun extends Error {
  readonly at: Span;
  readonly fixes: readonly Fix[];

  constructor(at: Span, cause: string, ...fixes: Fix[]) {
    super(cause);
    this.at = at;
    this.fixes = fixes;
  }
}
