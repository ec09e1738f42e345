import type { Mention } from '../mention.ts';
import type { TaskSpec } from '../spec.ts';
import type { Match } from '../terms/longest.ts';
import type { TermList } from '../terms/matcher.ts';
import type { Reading } from '../text/reading.ts';

export interface TaskArgument {
  readonly name: string;
  readonly takes: 'termsets' | 'documentsets' | 'cohort' | 'number' | 'boolean' | 'text' | 'texts';
  readonly required?: boolean;
  readonly summary: string;
}

export interface TaskField {
  readonly name: string;
  readonly holds: 'number' | 'text' | 'list' | 'boolean';
  readonly summary: string;
  /** All its values, where they are few. */
  readonly values?: readonly string[];
}

export interface TaskDescription {
  /** Its other names in NLPQL. */
  readonly aliases: readonly string[];
  readonly pipelineType: string;
  readonly summary: string;
  readonly arguments: readonly TaskArgument[];
  readonly fields: readonly TaskField[];
}

export interface PreparedTask {
  /** The lists to look for. All the lists of all tasks are found in one pass over a note. */
  readonly lists: readonly TermList[];
  /** `matches` has each list's, in the order of `lists`. */
  read(reading: Reading, matches: readonly (readonly Match[])[]): Mention[];
}

/** To add a task, write one of these, give it a specification and name it in `all-tasks.ts`. */
export interface Task<Spec extends TaskSpec> extends TaskDescription {
  /** Without `explain`, a task may skip the mentions that it leaves out. */
  prepare(spec: Spec, explain: boolean): PreparedTask;
}
