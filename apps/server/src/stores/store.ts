import type { Job } from '@nlpql/api';
import type {
  Context,
  GroupQuery,
  Leaf,
  Namespace,
  ResultLeaf,
  Slice,
  StoredResult,
  TallyTable,
} from '@nlpql/evaluator';
import type { JobSink } from './job-writer.ts';
import type { OpenFile, Places } from './result-places.ts';
import type { ComputedResults, Written } from './result-writer.ts';

export interface FeatureCounts {
  readonly results: number;
  readonly groups: number;
  /** Results that join no group. */
  readonly ungrouped: number;
}

/** A job's size in one context. */
export interface JobSize {
  readonly groups: number;
  readonly features: ReadonlyMap<string, FeatureCounts>;
}

export interface Cohort {
  readonly total: number;
  /** The ids from `offset` on, in the query's order. */
  ids(slice: Slice, signal?: AbortSignal): Promise<string[]>;
}

/** For each leaf asked about, one group's results in `_id` order. */
export interface GroupResults {
  readonly id: string;
  readonly results: readonly (readonly StoredResult[])[];
}

export interface CountsRequest {
  readonly context: Context;
  readonly leaves: readonly Leaf[];
  readonly groups: readonly string[];
}

export interface EvidenceRequest extends CountsRequest {
  readonly leaves: readonly ResultLeaf[];
  /** The results need hold no more than their `_id`. */
  readonly idsOnly?: boolean;
  /** With `idsOnly`, they need their dates too. */
  readonly dates?: boolean;
  /**
   * A stretch of one group's results. With several leaves `offset` is 0, and the answer is whole
   * only if it holds fewer than `limit` results.
   */
  readonly slice?: Slice;
}

/** One field of some results, which an array can stand for. An absent value is null. */
export interface ColumnValues {
  readonly length: number;
  at(row: number): unknown;
  /** Does what `hashKey` would for a text, without making a string of it. False for any other value. */
  hashText?(row: number, words: Int32Array, at: number): boolean;
}

/** Some results of one feature, as a column for each field asked for. */
export interface ColumnBatch {
  /** `undefined` for results that name no single feature. */
  readonly feature: string | undefined;
  readonly columns: readonly ColumnValues[];
}

export type TakeColumns = (batch: ColumnBatch) => void | Promise<void>;

/** Reads a few fields of a job's results, in no order. */
export interface ColumnSource {
  /** At least the number of results, or else some number above `limit`. */
  estimate(limit: number, signal: AbortSignal): Promise<number>;
  /** Of one feature, or with none given, of all. */
  read(
    feature: string | undefined,
    fields: readonly string[],
    take: TakeColumns,
    signal: AbortSignal,
  ): Promise<void>;
}

/** For each leaf asked about, where one group's results lie, in `_id` order. */
export interface GroupPlaces {
  readonly id: string;
  readonly places: readonly Places[];
}

/** Tells where the results of a reader's `scan` and `evidence` lie, for other threads to parse. */
export interface PlaceFinder {
  readonly file: OpenFile;
  scan(feature: string): Iterable<Places>;
  evidence(request: EvidenceRequest, signal?: AbortSignal): AsyncIterable<GroupPlaces>;
}

/** One state of one job. Reading never writes. */
export interface JobReader {
  readonly id: string;
  /** Equal versions give equal answers. */
  readonly version: string;
  /** Only a job that a database counts has one, from which its columns can be copied. */
  readonly columnSource?: ColumnSource;
  /** Only a job whose results are all in one file has one. */
  readonly placeFinder?: PlaceFinder;
  /** How many results each feature has. It is cheaper than `size`. */
  features(signal?: AbortSignal): Promise<Map<string, number>>;
  size(context: Context, signal?: AbortSignal): Promise<JobSize>;
  /** The `groups` of `size`, from a database that can tell sooner. No answer unless every result joins one. */
  quickGroupCount?(context: Context, signal?: AbortSignal): Promise<number | undefined>;
  /** `everyId` says that all the ids will be asked for, which lets a database fetch them with the count. */
  cohort(
    context: Context,
    query: GroupQuery,
    signal?: AbortSignal,
    hint?: { readonly everyId: boolean },
  ): Promise<Cohort>;
  tallies(context: Context, leaves: readonly Leaf[], signal?: AbortSignal): Promise<TallyTable>;
  /** For each of the groups that has any, its number of results of each leaf. */
  counts(request: CountsRequest, signal?: AbortSignal): Promise<Map<string, number[]>>;
  /** The groups that have any, sorted by id. */
  evidence(request: EvidenceRequest, signal?: AbortSignal): AsyncIterable<GroupResults>;
  /** Each value of a field with its number of results; `undefined` for those that lack it. */
  values(
    feature: string,
    field: string,
    signal?: AbortSignal,
  ): AsyncIterable<readonly [unknown, number]>;
  /** Up to `limit` results of these features, whichever are quickest to read. */
  sample(
    features: readonly string[],
    limit: number,
    signal?: AbortSignal,
  ): AsyncIterable<StoredResult>;
  /** Every result of a feature, in `_id` order, whether it joins a group or not. */
  scan(feature: string, signal?: AbortSignal): AsyncIterable<StoredResult>;
}

export interface JobList {
  readonly jobs: Job[];
  readonly damaged: string[];
}

export interface Sharding {
  /** What an administrator would run in mongosh. */
  readonly command: string;
  /** False if the account may not. */
  apply(): Promise<boolean>;
}

export interface Indexes {
  readonly sharding: Sharding;
  /** What an administrator would run in mongosh. */
  readonly command: string;
  /** The collection is large, and has no index that serves our queries. */
  advised(): Promise<boolean>;
  /** False if the account may not. */
  create(): Promise<boolean>;
}

/** Where jobs are kept: MongoDB, or files in the workspace. */
export interface Store extends JobSink {
  readonly kind: 'embedded' | 'mongodb';
  readonly namespace: Namespace;
  jobs(): Promise<JobList>;
  /** The job as it is now, or a `not-found` failure. */
  open(id: string): Promise<JobReader>;
  renameJob(id: string, name: string): Promise<void>;
  deleteJob(id: string): Promise<void>;
  /** Puts each define's documents in place of those that the workbench wrote for it before. */
  writeResults(
    job: JobReader,
    defines: readonly ComputedResults[],
    signal?: AbortSignal,
  ): Promise<Written[]>;
  /** Only MongoDB has them. */
  readonly indexes?: Indexes;
  close(): Promise<void>;
}
