import type { Job } from '@nlpql/api';
import { DEFAULT_NAMESPACE } from '@nlpql/evaluator';
import { Failure } from '../errors.ts';
import { ScratchStore } from './embedded/scratch-store.ts';
import type { JobSink, JobWriter, NewJob } from './job-writer.ts';
import { notImported } from './jobs.ts';
import type { ComputedResults, Written } from './result-writer.ts';
import type { JobList, JobReader, Store } from './store.ts';

/** The built-in job, which is generated when it is first opened. */
interface DemoJob {
  readonly id: string;
  readonly name: string;
  load(sink: JobSink): Promise<void>;
}

/**
 * The workspace's jobs, with the jobs of a `--data` file in front and the demo behind. Neither of
 * those is stored in the workspace, so an import can take the demo's id.
 */
export class LayeredStore implements Store {
  readonly kind = 'embedded';
  readonly namespace = DEFAULT_NAMESPACE;
  private readonly workspace: Store;
  private readonly file: Store | undefined;
  private readonly demoJob: DemoJob;
  private demo: { store: Store; loaded: Promise<void> } | undefined;

  constructor(workspace: Store, demoJob: DemoJob, file?: Store) {
    this.demoJob = demoJob;
    this.workspace = workspace;
    this.file = file;
  }

  async jobs(): Promise<JobList> {
    const { jobs, damaged } = await this.workspace.jobs();
    const front = (await this.fileJobs()).map((job): Job => ({ ...job, origin: 'file' }));
    const demo: Job = { id: this.demoJob.id, name: this.demoJob.name, origin: 'demo' };
    const all = [...front, ...jobs, demo];
    return {
      jobs: all.filter(({ id }, i) => all.findIndex((job) => job.id === id) === i),
      damaged,
    };
  }

  async open(id: string): Promise<JobReader> {
    if (this.file && (await this.isInFile(id))) return this.file.open(id);
    try {
      return await this.workspace.open(id);
    } catch (error) {
      if (id !== this.demoJob.id || !(error instanceof Failure) || error.kind !== 'not-found')
        throw error;
    }
    if (!this.demo) {
      const store = new ScratchStore();
      this.demo = { store, loaded: this.demoJob.load(store) };
    }
    await this.demo.loaded;
    return this.demo.store.open(id);
  }

  async createJob(job: NewJob): Promise<JobWriter> {
    if (!(await this.isInFile(job.id))) return this.workspace.createJob(job);
    throw new Failure(
      'invalid-input',
      `Job ${job.id} is served from the --data file, which would hide this one. Give it another id (--job).`,
    );
  }

  async renameJob(id: string, name: string): Promise<void> {
    await this.checkImported(id);
    await this.workspace.renameJob(id, name);
  }

  async deleteJob(id: string): Promise<void> {
    await this.checkImported(id);
    await this.workspace.deleteJob(id);
  }

  async writeResults(
    job: JobReader,
    defines: readonly ComputedResults[],
    signal?: AbortSignal,
  ): Promise<Written[]> {
    const origin = (await this.jobs()).jobs.find(({ id }) => id === job.id)?.origin;
    if (origin !== 'demo' && origin !== 'file')
      return this.workspace.writeResults(job, defines, signal);
    const what = origin === 'demo' ? 'is the built-in demo' : 'is read from the --data file';
    throw new Failure(
      'forbidden',
      `Job ${job.id} ${what}, so nothing can be written into it. Import a file of results, and write into that job.`,
    );
  }

  async close(): Promise<void> {
    await this.demo?.loaded.catch(() => undefined);
    for (const store of [this.workspace, this.file, this.demo?.store]) await store?.close();
  }

  private async fileJobs(): Promise<Job[]> {
    return (await this.file?.jobs())?.jobs ?? [];
  }

  private async isInFile(id: string): Promise<boolean> {
    return (await this.fileJobs()).some((job) => job.id === id);
  }

  private async checkImported(id: string): Promise<void> {
    const job = (await this.jobs()).jobs.find((each) => each.id === id);
    if (job && job.origin !== 'imported') throw notImported(id);
  }
}
