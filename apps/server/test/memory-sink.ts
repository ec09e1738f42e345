import { Failure } from '../src/errors.ts';
import type { JobSink, JobWriter, NewJob } from '../src/stores/job-writer.ts';

/** Keeps committed jobs as plain lists, and holds its caller to the writer's contract. */
export class MemorySink implements JobSink {
  readonly jobs = new Map<string, any[]>();
  /** Writers that were neither committed nor aborted. */
  open = 0;

  async createJob({ id, replace }: NewJob): Promise<JobWriter> {
    if (this.jobs.has(id) && !replace) throw new Failure('conflict', `Job ${id} exists.`);
    const results: unknown[] = [];
    this.open++;
    return {
      add: async (batch) => {
        for (const { result, json } of batch) {
          const text = JSON.stringify(result);
          if (
            json !== undefined &&
            (/\n/.test(json) || JSON.stringify(JSON.parse(json)) !== text)
          ) {
            throw new Error(`${json} is not ${text} on one line`);
          }
          results.push(JSON.parse(text));
        }
      },
      prepare: async () => {},
      commit: async () => {
        this.jobs.set(id, results);
        this.open--;
      },
      abort: async () => {
        this.open--;
      },
    };
  }
}
