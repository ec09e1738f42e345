import { excerpt, formulaLeaves, resultLeavesUnder } from '@nlpql/evaluator';
import type {
  Context,
  GroupQuery,
  Leaf,
  NotesProfile,
  StoredResult,
  TallyTable,
} from '@nlpql/evaluator';
import { Failure } from '../errors.ts';
import { EmbeddedJob } from '../stores/embedded/reader.ts';
import type {
  Cohort,
  CountsRequest,
  EvidenceRequest,
  GroupResults,
  JobReader,
  JobSize,
} from '../stores/store.ts';
import { digestOf } from './digest.ts';
import { countGroups } from './groups.ts';
import type { BoundTask, JobContents } from './job-contents.ts';
import { TableReader } from './tables.ts';
import type { ReadableTable } from './tables.ts';
import type { Cohorts } from './tasks/cohorts.ts';
import type { TaskRunner } from './tasks/task-runner.ts';

export interface TaskServices {
  readonly runner: TaskRunner;
  readonly cohorts: Cohorts;
  /** The time limit of one query. */
  readonly seconds: number;
}

/** What the names of a file's tasks stand for. Any other name is a stored feature. */
export interface TaskBindings {
  readonly run: ReadonlyMap<string, BoundTask>;
  /** With the cause. They are never taken as empty. */
  readonly notRun?: ReadonlyMap<string, string>;
  /** Other names for stored features. */
  readonly aliases?: ReadonlyMap<string, string>;
  readonly missingCohorts?: NotesProfile['missingCohorts'];
}

/**
 * A job with notes, as one file sees it: the results of its tasks beside the stored ones. The
 * embedded store's reader answers, whichever store holds the job.
 */
export class NotesJob implements JobReader {
  readonly id: string;
  readonly version: string;
  readonly contents: JobContents;
  readonly services: TaskServices;
  readonly bindings: TaskBindings;
  private readonly tables = new Map<string, ReadableTable>();
  private reader: EmbeddedJob | undefined;

  constructor(contents: JobContents, services: TaskServices, bindings?: TaskBindings) {
    this.id = contents.id;
    this.contents = contents;
    this.services = services;
    this.bindings = bindings ?? { run: new Map() };
    const { run, notRun = [], aliases = [], missingCohorts } = this.bindings;
    const tasks = [...run].map(([name, { output, heading }]) => [
      name,
      output.fingerprint,
      heading,
    ]);
    this.version =
      contents.version +
      (bindings ? digestOf([tasks, [...notRun], [...aliases], missingCohorts]) : '');
  }

  with(bindings: TaskBindings): NotesJob {
    return new NotesJob(this.contents, this.services, bindings);
  }

  async profile(signal?: AbortSignal): Promise<NotesProfile> {
    return {
      ...(await this.contents.profile(signal)),
      missingCohorts: this.bindings.missingCohorts,
    };
  }

  async features(signal?: AbortSignal): Promise<Map<string, number>> {
    const stored = await this.contents.storedFeatures(signal);
    const features = new Map([...stored].filter(([name]) => !this.isTask(name)));
    for (const [name, { output }] of this.bindings.run)
      if (output.kept.length > 0) features.set(name, output.kept.length);
    return features;
  }

  async size(context: Context, signal?: AbortSignal): Promise<JobSize> {
    const { contents } = this;
    const stored = await contents.ask(
      `size ${context}`,
      (job, shared) => job.size(context, shared),
      signal,
    );
    const features = new Map([...(stored?.features ?? [])].filter(([name]) => !this.isTask(name)));
    const total = (await contents.groups(signal))[context].ids.length;
    for (const [name, task] of this.bindings.run) {
      const { size, groups } = await contents.taskTable(task, signal);
      if (size > 0)
        features.set(name, {
          results: size,
          groups: countGroups(groups[context], total),
          ungrouped: 0,
        });
    }
    return { groups: total, features };
  }

  async cohort(context: Context, query: GroupQuery, signal?: AbortSignal): Promise<Cohort> {
    return (await this.over(formulaLeaves(query.where), signal)).cohort(context, query, signal);
  }

  async tallies(
    context: Context,
    leaves: readonly Leaf[],
    signal?: AbortSignal,
  ): Promise<TallyTable> {
    return (await this.over(leaves, signal)).tallies(context, leaves, signal);
  }

  async counts(request: CountsRequest, signal?: AbortSignal): Promise<Map<string, number[]>> {
    return (await this.over(request.leaves, signal)).counts(request, signal);
  }

  async *evidence(request: EvidenceRequest, signal?: AbortSignal): AsyncGenerator<GroupResults> {
    yield* (await this.over(request.leaves, signal)).evidence(request, signal);
  }

  async *values(
    feature: string,
    field: string,
    signal?: AbortSignal,
  ): AsyncGenerator<readonly [unknown, number]> {
    const job = this.isTask(feature) ? await this.holding([feature], signal) : this.contents.stored;
    yield* job?.values(feature, field, signal) ?? [];
  }

  async *sample(
    features: readonly string[],
    limit: number,
    signal?: AbortSignal,
  ): AsyncGenerator<StoredResult> {
    const tasks = features.filter((name) => this.isTask(name));
    const others = features.filter((name) => !this.isTask(name));
    let left = limit;
    for await (const result of (await this.holding(tasks, signal)).sample(tasks, limit, signal)) {
      left--;
      yield result;
    }
    if (others.length > 0 && left > 0)
      yield* this.contents.stored?.sample(others, left, signal) ?? [];
  }

  async *scan(feature: string, signal?: AbortSignal): AsyncGenerator<StoredResult> {
    yield* this.isTask(feature)
      ? (await this.holding([feature], signal)).scan(feature, signal)
      : this.contents.scanStored(feature, signal);
  }

  private isTask(name: string): boolean {
    return this.bindings.run.has(name) || (this.bindings.notRun?.has(name) ?? false);
  }

  private over(leaves: readonly Leaf[], signal?: AbortSignal): Promise<JobReader> {
    return this.holding(
      resultLeavesUnder(leaves).map(({ feature }) => feature),
      signal,
    );
  }

  /** A reader that has these features. A stored one is copied when it is first needed. */
  private async holding(features: readonly string[], signal?: AbortSignal): Promise<JobReader> {
    const { contents, tables } = this;
    const { run, notRun, aliases } = this.bindings;
    for (const name of features) {
      if (tables.has(name)) continue;
      const cause = notRun?.get(name);
      if (cause !== undefined)
        throw new Failure('invalid-input', `${excerpt(name)} is not run. ${cause}`);
      const task = run.get(name);
      const stored = aliases?.get(name) ?? name;
      if (task) tables.set(name, await contents.taskTable(task, signal));
      else if ((await contents.storedFeatures(signal)).has(stored))
        tables.set(name, await contents.storedTable(stored, signal));
    }
    const { patient, document } = await contents.groups(signal);
    const index = { groupIds: { patient: patient.ids, document: document.ids }, features: tables };
    const state = { id: this.id, data: this.version };
    return (this.reader ??= new EmbeddedJob(
      state,
      index,
      new TableReader(),
      this.services.seconds,
    ));
  }
}
