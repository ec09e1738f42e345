import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import type { StoredResult } from '@nlpql/evaluator';
import { claim } from '../../workspace/claims.ts';
import { remove, unlessWriteFails } from '../../workspace/files.ts';
import { withLock } from '../../workspace/lock.ts';
import type { IncomingResult, ResultLines } from '../job-writer.ts';
import { unmarked } from '../mark.ts';
import { inBatches } from '../result-writer.ts';
import type { JobReader } from '../store.ts';
import { DataWriter } from './data-writer.ts';
import { JOB_FORMAT_VERSION, jobFolder, readManifest, writeManifest } from './job-folder.ts';
import type { Manifest } from './job-folder.ts';
import { removeLeftovers } from './leftovers.ts';
import { openEmbeddedJob } from './reader.ts';

/** Runs `work` while no other process changes the workspace's jobs, then removes unused data. */
export function changingJobs<T>(workspace: string, work: () => Promise<T>): Promise<T> {
  return withLock(join(workspace, '.locks', 'jobs'), async () => {
    const outcome = await work();
    await unlessWriteFails(removeLeftovers(join(workspace, 'jobs')));
    return outcome;
  });
}

export async function* everyResult(
  job: JobReader,
  signal?: AbortSignal,
): AsyncGenerator<StoredResult> {
  for (const feature of (await job.features(signal)).keys()) yield* job.scan(feature, signal);
}

/** New data for a job. It does not count until it is published. */
export class JobData {
  private readonly workspace: string;
  private readonly id: string;
  private readonly folder: string;
  private readonly data = randomUUID();
  private readonly writer: DataWriter;
  private release = (): Promise<void> => Promise.resolve();
  private finished: ReturnType<DataWriter['finish']> | undefined;

  private constructor(workspace: string, id: string) {
    this.workspace = workspace;
    this.id = id;
    this.folder = jobFolder(join(workspace, 'jobs'), id);
    this.writer = new DataWriter(join(this.folder, this.data));
  }

  static async create(workspace: string, id: string): Promise<JobData> {
    const created = new JobData(workspace, id);
    created.release = await changingJobs(workspace, () =>
      claim(join(created.folder, created.data)),
    );
    return created;
  }

  add(batch: readonly IncomingResult[]): Promise<void> {
    return this.writer.add(batch.map(unmarked));
  }

  addLines(lines: ResultLines): Promise<void> {
    return this.writer.addLines(lines);
  }

  async addAll(results: AsyncIterable<StoredResult>): Promise<void> {
    for await (const batch of inBatches(results))
      await this.add(batch.map((result) => ({ result })));
  }

  async finish(): Promise<Manifest> {
    const sums = await (this.finished ??= this.writer.finish());
    const { id, data } = this;
    const importedAt = new Date().toISOString();
    return { formatVersion: JOB_FORMAT_VERSION, id, importedAt, data, ...sums };
  }

  async read(): Promise<JobReader> {
    return openEmbeddedJob(this.folder, await this.finish(), Infinity);
  }

  /** Makes it the job's data, whatever the job held, unless `check` throws. */
  async publish(name: string | undefined, check: () => Promise<void>): Promise<void> {
    const manifest = await this.finish();
    await changingJobs(this.workspace, async () => {
      await check();
      await writeManifest(this.folder, { ...manifest, name });
      await this.release();
    });
  }

  /**
   * Makes it the job's data, if the job is still at `version` (`undefined` for no job). Otherwise
   * this copy would undo a later change, and the answer is false.
   */
  async publishOver(version: string | undefined, nameIfNew?: string): Promise<boolean> {
    const manifest = await this.finish();
    return changingJobs(this.workspace, async () => {
      const current = await readManifest(this.folder);
      if (current?.data !== version) return false;
      await writeManifest(this.folder, { ...manifest, name: current ? current.name : nameIfNew });
      await this.release();
      return true;
    });
  }

  /** Removes it, unless it was published. */
  async discard(): Promise<void> {
    await this.writer.close();
    // On a full disk there may be no room even for the lock.
    if ((await readManifest(this.folder).catch(() => undefined))?.data !== this.data)
      await remove(join(this.folder, this.data));
    await this.release();
    await unlessWriteFails(changingJobs(this.workspace, async () => undefined));
  }
}
