import type { StoredResult } from '@nlpql/evaluator';

/** A result on its way into a store. It has an `_id`, a `job_id` and a text `nlpql_feature`. */
export interface IncomingResult {
  readonly result: StoredResult;
  /** `result` as JSON on one line, when the reader has it at hand; it saves writing it again. */
  readonly json?: string;
  /** The import made its `_id`, so only its content tells it from the results of another file. */
  readonly madeId?: boolean;
}

/** A value for each of some results. */
export interface CodedValues<Value> {
  readonly codes: Uint32Array;
  readonly values: readonly (Value | undefined)[];
}

/** An id for each of some results. An empty one stands for none. */
export interface PackedIds {
  /** Their text in UTF-16, one after another. */
  readonly units: Uint16Array;
  readonly ends: Uint32Array;
  /** From `hashKey`. */
  readonly keys: Int32Array;
}

export const startOfId = ({ ends }: PackedIds, at: number): number =>
  at === 0 ? 0 : (ends[at - 1] ?? 0);

export const hasId = (ids: PackedIds, at: number): boolean => ids.ends[at] !== startOfId(ids, at);

/** Such results as lines of JSON, with all that a store needs to index them unparsed. */
export interface ResultLines {
  readonly lines: Uint8Array;
  /** Where each result's JSON stands in `lines`. */
  readonly starts: Uint32Array;
  readonly lengths: Uint32Array;
  readonly ids: PackedIds;
  readonly features: CodedValues<string>;
  readonly patients: PackedIds;
  readonly documents: PackedIds;
  /** One for each of the `READY_FIELDS`. */
  readonly columns: readonly CodedValues<unknown>[];
}

/** Fills one job. Nothing shows in the store before `commit`. */
export interface JobWriter {
  /** Sentences for the import's summary, complete after `commit`. */
  readonly notes?: readonly string[];
  /** How many results were not added because the job had them; known after `commit`. */
  readonly repeats?: number;
  /** The caller sends each `_id` once. */
  add(batch: readonly IncomingResult[]): Promise<void>;
  /** Only a store that keeps results as text has it. Afterwards, the lines' memory may be used again. */
  readonly addLines?: (lines: ResultLines) => Promise<void>;
  /** Finishes all that can fail for a reason in the data, so that several jobs commit together. */
  prepare(): Promise<void>;
  commit(): Promise<void>;
  abort(): Promise<void>;
}

export interface NewJob {
  readonly id: string;
  /** What the job picker shows beside the id. */
  readonly name?: string;
  /** Without this or `add`, a job that exists is a `conflict` failure. */
  readonly replace?: boolean;
  /** Joins the job, or creates it. Results that it already has are passed over. */
  readonly add?: boolean;
  /** Replaces, or adds to, results that the workbench did not store. Only the command sets it. */
  readonly force?: boolean;
}

/** The part of a store that an import needs. */
export interface JobSink {
  createJob(job: NewJob): Promise<JobWriter>;
}
