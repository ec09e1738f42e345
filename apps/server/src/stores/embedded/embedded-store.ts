import { join } from 'node:path';
import { DEFAULT_NAMESPACE } from '@nlpql/evaluator';
import { LRUCache } from 'lru-cache';
import { Failure } from '../../errors.ts';
import { exists, namesIn, remove, unlessWriteFails } from '../../workspace/files.ts';
import type { JobWriter, NewJob } from '../job-writer.ts';
import { checkJobId, jobExists, noSuchJob } from '../jobs.ts';
import { QUERY_LIMITS } from '../limits.ts';
import type { ComputedResults, Written } from '../result-writer.ts';
import type { JobList, JobReader, Store } from '../store.ts';
import { addingWriter } from './add-results.ts';
import { changingJobs, JobData } from './job-data.ts';
import { jobFolder, MANIFEST, readManifest, writeManifest } from './job-folder.ts';
import type { Manifest } from './job-folder.ts';
import { openEmbeddedJob } from './reader.ts';
import { writeIntoFiles } from './write-results.ts';

const OPEN_JOBS = 4;

/** Jobs as files under a workspace's `jobs` folder. Reading creates nothing. */
export class EmbeddedStore implements Store {
  readonly kind = 'embedded';
  readonly namespace = DEFAULT_NAMESPACE;
  private readonly workspace: string;
  private readonly root: string;
  private readonly seconds: number;
  private readonly opened = new LRUCache<string, { data: string; job: Promise<JobReader> }>({
    max: OPEN_JOBS,
  });

  constructor(workspace: string, seconds: number = QUERY_LIMITS.seconds) {
    this.workspace = workspace;
    this.root = join(workspace, 'jobs');
    this.seconds = seconds;
  }

  async jobs(): Promise<JobList> {
    const manifests: Manifest[] = [];
    const damaged: string[] = [];
    for (const name of await namesIn(this.root)) {
      try {
        const manifest = await readManifest(join(this.root, name));
        if (manifest) manifests.push(manifest);
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        damaged.push(error.message);
      }
    }
    manifests.sort((a, b) => b.importedAt.localeCompare(a.importedAt));
    return { jobs: manifests.map(({ id, name }) => ({ id, name, origin: 'imported' })), damaged };
  }

  async open(id: string): Promise<JobReader> {
    const manifest = await this.manifest(id);
    const known = this.opened.get(id);
    const job =
      known?.data === manifest.data
        ? known.job
        : openEmbeddedJob(jobFolder(this.root, id), manifest, this.seconds);
    this.opened.set(id, { data: manifest.data, job });
    try {
      return await job;
    } catch (error) {
      this.opened.delete(id);
      // Another process may have replaced the job between the two reads.
      if ((await this.manifest(id)).data !== manifest.data) return this.open(id);
      throw error;
    }
  }

  async createJob(job: NewJob): Promise<JobWriter> {
    const { id, name, replace, add } = job;
    checkJobId(id);
    const isStored = (): Promise<boolean> => exists(join(jobFolder(this.root, id), MANIFEST));
    if (add)
      return addingWriter(this.workspace, job, async () =>
        (await isStored()) ? this.open(id) : undefined,
      );
    const checkFree = async (): Promise<void> => {
      if (!replace && (await isStored())) throw jobExists(id);
    };
    await checkFree();
    const data = await JobData.create(this.workspace, id);
    return {
      add: (batch) => data.add(batch),
      addLines: (lines) => data.addLines(lines),
      prepare: () => data.finish().then(checkFree),
      commit: () => data.publish(name, checkFree),
      abort: () => data.discard(),
    };
  }

  renameJob(id: string, name: string): Promise<void> {
    return this.change(async () =>
      writeManifest(jobFolder(this.root, id), { ...(await this.manifest(id)), name }),
    );
  }

  deleteJob(id: string): Promise<void> {
    const path = join(jobFolder(this.root, id), MANIFEST);
    return this.change(async () => {
      if (!(await exists(path))) throw noSuchJob(id);
      await remove(path);
      this.opened.delete(id);
    });
  }

  writeResults(
    job: JobReader,
    defines: readonly ComputedResults[],
    signal?: AbortSignal,
  ): Promise<Written[]> {
    return writeIntoFiles(this.workspace, job, defines, signal);
  }

  /** Clears away what killed imports left. */
  async tidy(): Promise<void> {
    if (await exists(this.root)) await unlessWriteFails(this.change(async () => undefined));
  }

  async close(): Promise<void> {
    this.opened.clear();
  }

  private async manifest(id: string): Promise<Manifest> {
    const manifest = await readManifest(jobFolder(this.root, id));
    if (!manifest) throw noSuchJob(id);
    return manifest;
  }

  private change<T>(work: () => Promise<T>): Promise<T> {
    return changingJobs(this.workspace, work);
  }
}
