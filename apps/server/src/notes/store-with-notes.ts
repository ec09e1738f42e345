import type { Job } from '@nlpql/api';
import { counted, excerpt } from '@nlpql/evaluator';
import type { Namespace } from '@nlpql/evaluator';
import { LRUCache } from 'lru-cache';
import { DEMO_JOB_ID } from '../demo/index.ts';
import { Failure } from '../errors.ts';
import { SharedCache } from '../shared-cache.ts';
import { EmbeddedJob } from '../stores/embedded/reader.ts';
import type { JobWriter, NewJob } from '../stores/job-writer.ts';
import { jobExists, notImported } from '../stores/jobs.ts';
import { QUERY_LIMITS } from '../stores/limits.ts';
import type { ComputedResults, Written } from '../stores/result-writer.ts';
import type { Indexes, JobList, JobReader, Store } from '../stores/store.ts';
import { JobContents } from './job-contents.ts';
import { listJobs } from './list-jobs.ts';
import type { TemporaryJob } from './list-jobs.ts';
import { NoteSet } from './note-set.ts';
import { NotesJob } from './notes-job.ts';
import type { TaskServices } from './notes-job.ts';
import { countNotes } from './storage/note-store.ts';
import type { NotesRecord, NoteStore } from './storage/note-store.ts';
import { TableReader } from './tables.ts';
import { Cohorts, openIfStored } from './tasks/cohorts.ts';
import { TaskRunner } from './tasks/task-runner.ts';
import type { RunnerOptions, RunTarget } from './tasks/task-runner.ts';

const OPEN_JOBS = 4;

export interface NotesOptions extends RunnerOptions {
  readonly seconds?: number;
  /** It stands behind the store's jobs, so an import can take its id. */
  readonly demo?: TemporaryJob;
}

/** A store of results and a store of notes as one. A job has either or both. */
export class StoreWithNotes implements Store {
  readonly kind: Store['kind'];
  readonly namespace: Namespace;
  readonly indexes: Indexes | undefined;
  readonly results: Store;
  readonly notes: NoteStore;
  readonly services: TaskServices;
  /** The notes of `--notes`. They hide the stored notes of that id, and go with its results. */
  file: TemporaryJob | undefined;
  private readonly demo: TemporaryJob | undefined;
  private readonly noteSets = new SharedCache(OPEN_JOBS);
  private readonly opened = new LRUCache<string, NotesJob>({ max: OPEN_JOBS });

  constructor(results: Store, notes: NoteStore, options: NotesOptions = {}) {
    this.kind = results.kind;
    this.namespace = results.namespace;
    this.indexes = results.indexes;
    this.results = results;
    this.notes = notes;
    this.demo = options.demo;
    this.services = {
      runner: new TaskRunner(options),
      cohorts: new Cohorts(results),
      seconds: options.seconds ?? QUERY_LIMITS.seconds,
    };
  }

  async jobs(): Promise<JobList> {
    const [results, notes] = await Promise.all([this.results.jobs(), this.notes.records()]);
    const jobs = listJobs(results.jobs, notes.records, { file: this.file, demo: this.demo });
    return { jobs, damaged: [...results.damaged, ...notes.damaged] };
  }

  async open(id: string): Promise<JobReader> {
    const { file, demo } = this;
    if (id === file?.id)
      return this.jobOf(id, { notes: await file.notes() }, await this.resultsOf(id));
    const record = await this.notes.find(id);
    if (record) {
      const target = { notes: await this.noteSet(record), storedAs: id };
      return this.jobOf(id, target, await this.resultsOf(id));
    }
    if (id !== demo?.id) return this.results.open(id);
    const imported = await openIfStored(this.results, id);
    return imported ?? this.jobOf(id, { notes: await demo.notes() }, undefined);
  }

  /** The job's stored results. The built-in demo's are no part of a job that takes its id. */
  async resultsOf(id: string): Promise<JobReader | undefined> {
    const isDemo = id === DEMO_JOB_ID && (await this.listed(this.results, id))?.origin === 'demo';
    return isDemo ? undefined : openIfStored(this.results, id);
  }

  async createJob(job: NewJob): Promise<JobWriter> {
    const record = await this.notes.find(job.id).catch(() => undefined);
    if (record && !job.add && !job.replace) throw jobExists(job.id);
    const writer = await this.results.createJob(job);
    if (!record || !job.replace) return writer;
    const kept = `Job ${job.id} keeps its ${counted(countNotes(record), 'note')}.`;
    return {
      get notes() {
        return [...(writer.notes ?? []), kept];
      },
      get repeats() {
        return writer.repeats;
      },
      add: (batch) => writer.add(batch),
      addLines: writer.addLines,
      prepare: () => writer.prepare(),
      commit: () => writer.commit(),
      abort: () => writer.abort(),
    };
  }

  async renameJob(id: string, name: string): Promise<void> {
    if (!(await this.hasOwnNotes(id))) return this.results.renameJob(id, name);
    if (await this.resultsOf(id)) await this.results.renameJob(id, name);
    await this.notes.rename(id, name);
  }

  /** The results go first, because the store may refuse to delete them. */
  async deleteJob(id: string): Promise<void> {
    if (!(await this.hasOwnNotes(id))) return this.results.deleteJob(id);
    if (await this.resultsOf(id)) await this.results.deleteJob(id);
    await this.deleteNotes(id);
  }

  async deleteNotes(id: string): Promise<void> {
    if (!(await this.hasOwnNotes(id)))
      throw new Failure('not-found', `Job ${excerpt(id)} has no imported notes.`);
    await this.notes.delete(id);
    this.opened.delete(id);
    await this.services.runner.cache.forget(id);
  }

  async writeResults(
    job: JobReader,
    defines: readonly ComputedResults[],
    signal?: AbortSignal,
  ): Promise<Written[]> {
    if (!(job instanceof NotesJob)) return this.results.writeResults(job, defines, signal);
    if ((await this.listed(this, job.id))?.origin === 'demo') {
      const message = `Job ${job.id} is the built-in demo, so nothing can be written into it. Import notes, and write into that job.`;
      throw new Failure('forbidden', message);
    }
    const nothing = { groupIds: { patient: [], document: [] }, features: new Map() };
    const stored =
      job.contents.stored ??
      new EmbeddedJob({ id: job.id, data: '' }, nothing, new TableReader(), 1);
    return this.results.writeResults(stored, defines, signal);
  }

  async close(): Promise<void> {
    await this.services.runner.close();
    await this.results.close();
  }

  private async listed(store: Store, id: string): Promise<Job | undefined> {
    return (await store.jobs()).jobs.find((job) => job.id === id);
  }

  /** Damaged notes count, so that they can be deleted. It refuses a job that is not the store's. */
  private async hasOwnNotes(id: string): Promise<boolean> {
    const isTemporary =
      id === this.file?.id ||
      (id === this.demo?.id && (await this.listed(this, id))?.origin === 'demo');
    if (isTemporary) throw notImported(id);
    return this.notes.find(id).then(Boolean, () => true);
  }

  private noteSet({ id, parts }: NotesRecord): Promise<NoteSet> {
    return this.noteSets.get(parts.map((part) => part.id).join(), async () => {
      const opened = [];
      for (const part of parts) opened.push([part, await this.notes.openPart(id, part)] as const);
      return NoteSet.of(opened);
    });
  }

  private jobOf(id: string, target: RunTarget, stored: JobReader | undefined): NotesJob {
    const known = this.opened.get(id);
    if (known?.version === JobContents.versionOf(target.notes, stored)) return known;
    const job = new NotesJob(new JobContents(id, target, stored), this.services);
    this.opened.set(id, job);
    return job;
  }
}
