import type { StoredResult } from '@nlpql/evaluator';

/** A result on its way into a store. It has an `_id`, a `job_id` and a text `nlpql_feature`. */
export interface IncomingResult {
  readonly result: StoredResult;
  /** `result` as JSON on one line, when the reader has it at hand; it saves writing it again. */
  readonly json?: string;
}

/** Fills one job. Nothing shows in the store before `commit`. */
export interface JobWriter {
  /** Sentences for the import's summary, complete after `prepare`. */
  readonly notes?: readonly string[];
  /** The caller sends each `_id` once. */
  add(batch: readonly IncomingResult[]): Promise<void>;
  /** Finishes all that can fail for a reason in the data, so that several jobs commit together. */
  prepare(): Promise<void>;
  commit(): Promise<void>;
  abort(): Promise<void>;
}

export interface NewJob {
  readonly id: string;
  /** What the job picker shows beside the id. */
  readonly name?: string;
  /** Without it, a job that exists is a `conflict` failure. */
  readonly replace?: boolean;
}

/** The part of a store that an import needs. */
export interface JobSink {
  createJob(job: NewJob): Promise<JobWriter>;
}
