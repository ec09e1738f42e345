import { compile, DATE_FIELDS, formulaKeys, formulaOf } from '@nlpql/evaluator';
import type { Context, GroupQuery, StoredResult } from '@nlpql/evaluator';
import { blocksOf } from '@nlpql/evaluator/documents';
import type { Cohort, EvidenceRequest, GroupResults, JobReader } from '../stores/store.ts';

/** Results whose ids are kept. Past it, the database is asked again. */
const MOST_KEPT = 1_000_000;

const keyOf = ({ context, leaves, groups, slice }: EvidenceRequest): string =>
  JSON.stringify([context, leaves.map(({ key }) => key), groups, slice]);

function idAndDates(result: StoredResult, dates: boolean | undefined): StoredResult {
  const kept: Record<string, unknown> = { _id: result._id };
  if (dates) for (const field of DATE_FIELDS) kept[field] = result[field];
  return kept;
}

/**
 * A reader for a run that writes its rows and then prints them. The printing needs only the ids of
 * what the writing has read, so it takes no further pass over the job.
 */
export class ReplayingReader implements JobReader {
  readonly id: string;
  readonly version: string;
  private job: Promise<JobReader> | (() => Promise<JobReader>);
  private readonly cohorts = new Map<string, Promise<Cohort>>();
  private readonly recorded = new Map<string, readonly GroupResults[]>();
  private kept = 0;

  constructor(job: JobReader) {
    this.id = job.id;
    this.version = job.version;
    this.job = Promise.resolve(job);
  }

  /**
   * Starts on the file's first cohort while the job's features are still being listed. If the file
   * turns out to mean something else, the answer is never asked for.
   */
  anticipate(source: string, context: Context | undefined): void {
    const guess = compile(source, { assumeFeatures: true, context });
    const [first] = blocksOf(guess).flatMap(({ derivations }) => derivations);
    if (first)
      this.cohort(guess.context, { where: formulaOf(first.clause) }).catch(() => undefined);
  }

  /** After the write, what was not recorded is read from the job as it now is. */
  continueWith(reopen: () => Promise<JobReader>): void {
    this.job = reopen;
  }

  cohort(context: Context, query: GroupQuery, signal?: AbortSignal): Promise<Cohort> {
    const key = JSON.stringify([context, { ...query, where: formulaKeys(query.where) }]);
    const cohort =
      this.cohorts.get(key) ??
      this.current().then((job) => job.cohort(context, query, signal, { everyId: true }));
    this.cohorts.set(key, cohort);
    return cohort;
  }

  async *evidence(request: EvidenceRequest, signal?: AbortSignal): AsyncGenerator<GroupResults> {
    const key = keyOf(request) + Boolean(request.dates);
    const known = request.idsOnly && this.recorded.get(key);
    if (known) return yield* known;
    const groups: GroupResults[] = [];
    for await (const group of (await this.current()).evidence(request, signal)) {
      this.kept += group.results.reduce((sum, { length }) => sum + length, 0);
      if (this.kept <= MOST_KEPT) {
        const results = group.results.map((list) =>
          list.map((result) => idAndDates(result, request.dates)),
        );
        groups.push({ id: group.id, results });
      }
      yield group;
    }
    if (this.kept <= MOST_KEPT) this.recorded.set(key, groups);
  }

  async features(...given: Parameters<JobReader['features']>): ReturnType<JobReader['features']> {
    return (await this.current()).features(...given);
  }

  async size(...given: Parameters<JobReader['size']>): ReturnType<JobReader['size']> {
    return (await this.current()).size(...given);
  }

  async tallies(...given: Parameters<JobReader['tallies']>): ReturnType<JobReader['tallies']> {
    return (await this.current()).tallies(...given);
  }

  async counts(...given: Parameters<JobReader['counts']>): ReturnType<JobReader['counts']> {
    return (await this.current()).counts(...given);
  }

  async *values(...given: Parameters<JobReader['values']>): ReturnType<JobReader['values']> {
    yield* (await this.current()).values(...given);
  }

  async *sample(...given: Parameters<JobReader['sample']>): ReturnType<JobReader['sample']> {
    yield* (await this.current()).sample(...given);
  }

  async *scan(...given: Parameters<JobReader['scan']>): ReturnType<JobReader['scan']> {
    yield* (await this.current()).scan(...given);
  }

  private current(): Promise<JobReader> {
    return typeof this.job === 'function' ? (this.job = this.job()) : this.job;
  }
}
