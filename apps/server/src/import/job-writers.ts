import { Failure } from '../errors.ts';
import type { JobSink, JobWriter, NewJob, ResultLines } from '../stores/job-writer.ts';
import type { JobIntake } from './job-intake.ts';

/** The open writers of one import, which commit together or not at all. */
export class JobWriters {
  readonly #sink: JobSink;
  readonly #settings: Omit<NewJob, 'id'>;
  readonly #open = new Map<JobIntake, JobWriter>();

  constructor(sink: JobSink, settings: Omit<NewJob, 'id'>) {
    this.#sink = sink;
    this.#settings = settings;
  }

  /** Writes what is waiting, and drops the writer of a job that is no longer wanted. */
  async write(jobs: ReadonlyMap<string, JobIntake>): Promise<void> {
    for (const [job, writer] of this.#open) {
      if (jobs.get(job.id) === job) continue;
      this.#open.delete(job);
      await writer.abort();
    }
    for (const job of jobs.values()) {
      if (job.waiting.length === 0) continue;
      const writer =
        this.#open.get(job) ?? (await this.#sink.createJob({ ...this.#settings, id: job.id }));
      this.#open.set(job, writer);
      await writer.add(job.waiting);
      job.waiting = [];
    }
  }

  takesLines(job: JobIntake | undefined): boolean {
    return job !== undefined && this.#open.get(job)?.addLines !== undefined;
  }

  /** For a job that `takesLines`, and has nothing waiting. */
  async writeLines(job: JobIntake, lines: ResultLines): Promise<void> {
    await this.#open.get(job)?.addLines?.(lines);
  }

  /** Gives the writer of each job by its id, for the summary. */
  async commit(signal?: AbortSignal): Promise<Map<string, JobWriter>> {
    for (const writer of this.#open.values()) await writer.prepare();
    signal?.throwIfAborted();
    const stored = new Map<string, JobWriter>();
    for (const [job, writer] of this.#open) {
      await writer.commit().catch((error: unknown) => {
        if (stored.size === 0 || !(error instanceof Failure)) throw error;
        const message = `${error.message} These jobs were already stored in full: ${[...stored.keys()].join(', ')}.`;
        throw new Failure(error.kind, message, { cause: error });
      });
      stored.set(job.id, writer);
      this.#open.delete(job);
    }
    return stored;
  }

  /** Never fails, so that the fault that caused it is the one reported. */
  async abort(): Promise<void> {
    await Promise.allSettled([...this.#open.values()].map((writer) => writer.abort()));
  }
}
